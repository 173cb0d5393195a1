import { type EventEmitter, once } from 'node:events';
import type { Presence, ServerOptions } from '@colyseus/core';
import { importPeer } from '../websocket/import-peer.ts';
import type { Colyseus } from './colyseus.ts';
import { type RedisClient, RedisHealth } from './redis-health.ts';

/** The state that Colyseus shares between processes. */
export interface Shared extends Pick<ServerOptions, 'presence' | 'driver'> {
  /** Whether what Redis says of other processes may be incomplete. */
  readonly isFailing: boolean;
  /** Keeps this process and its rooms in Redis, whatever Redis has lost or refused. */
  keepListed(matchMaker: Colyseus['matchMaker'], rooms: () => readonly string[]): void;
  /** Drops the connections, whether Redis answers or not. */
  disconnect(): void;
}

const CONNECT_MS = 10_000;
/** The hash in which Colyseus lists its processes. */
const PROCESS_LIST = 'roomcount';

/**
 * Colyseus clears a dead process's rooms only if that same check is what strikes the process off its list. A request
 * for a new room may strike it off first, and then every later client would be sent to a room that is gone.
 */
function alwaysClearDeadRooms(presence: Presence): void {
  const hdel = presence.hdel.bind(presence);
  presence.hdel = async (key, field) => (await hdel(key, field)) || key === PROCESS_LIST;
}

/** Connects Colyseus's Redis presence and driver, or rejects if Redis does not answer. */
export async function connectRedis(url: string, onError: (error: unknown) => void): Promise<Shared> {
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url))
    throw new TypeError('The option redis is not an address; give one such as redis://127.0.0.1:6379.');
  // The whole address may hold a password.
  const { host } = new URL(url);
  const [{ RedisPresence }, { RedisDriver }] = await importPeer(
    Promise.all([import('@colyseus/redis-presence'), import('@colyseus/redis-driver')]),
    'The option redis',
    '@colyseus/redis-presence@0.16 @colyseus/redis-driver@0.16',
  );
  const presence = new RedisPresence(url);
  alwaysClearDeadRooms(presence);
  const driver = new RedisDriver(url);
  // Colyseus neither listens for its connections' errors nor shows the connections.
  const clients: RedisClient[] = [
    Reflect.get(presence, 'pub'),
    Reflect.get(presence, 'sub'),
    Reflect.get(driver, '_client'),
  ];
  const [, subscriber] = clients;
  const subscriptions: EventEmitter = Reflect.get(presence, 'subscriptions');
  // Without a listener, ioredis prints each error.
  for (const client of clients) client.on('error', () => {});
  const disconnect = (): void => {
    for (const client of clients) client.disconnect();
  };
  try {
    const signal = AbortSignal.timeout(CONNECT_MS);
    await Promise.all(clients.map((client) => once(client, 'ready', { signal })));
  } catch (cause) {
    disconnect();
    throw new Error(`Redis at ${host} did not answer or let us in; check that it runs, and its password.`, {
      cause,
    });
  }

  const health = new RedisHealth(clients, (cause) => {
    const effect = 'Matches go on, but rooms of other processes may be out of reach until it recovers.';
    onError(new Error(`Redis at ${host} has failed: ${(cause as Error).message} ${effect}`, { cause }));
  });
  return {
    presence,
    driver,
    get isFailing() {
      return health.isFailing;
    },
    keepListed: (matchMaker, rooms) =>
      health.keep(async () => {
        const listed = await driver.query({ processId: matchMaker.processId });
        const stale = listed.filter(({ roomId }) => !matchMaker.getLocalRoomById(roomId));
        await Promise.all([
          subscriber.subscribe(...(subscriptions.eventNames() as string[])),
          matchMaker.stats.persist(true),
          ...stale.map((listing) => driver.createInstance(listing).remove()),
          ...rooms().map((id) => matchMaker.getLocalRoomById(id)?.listing.save()),
        ]);
      }),
    disconnect() {
      health.stop();
      disconnect();
    },
  };
}
