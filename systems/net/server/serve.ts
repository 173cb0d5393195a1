import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Runtime } from '../../../src/index.ts';
import { checkRange } from '../../../src/plugin-kit/index.ts';
import type { Host } from '../host/host.ts';
import { checkHostOptions } from '../host/host-options.ts';
import { MESSAGE_BYTES } from '../host/limits.ts';
import { ROOM_KIND } from '../websocket/room-wire.ts';
import { loadColyseus } from './colyseus.ts';
import { gameRoom } from './game-room.ts';
import { Matches } from './matches.ts';
import { Matchmaker } from './matchmaker.ts';
import { matchmakingRoute } from './matchmaking-route.ts';
import { originTest } from './origins.ts';
import { connectRedis } from './redis.ts';
import type { ServeOptions } from './serve-options.ts';

/** A server that is listening. */
export interface GameServer<Game extends Runtime = Runtime> {
  /** Where it listens, for `webSocket`. */
  readonly url: string;
  readonly port: number;
  /** The host of each room in this process, by the room's id. */
  readonly rooms: ReadonlyMap<string, Host<Game>>;
  /** Tells the clients, hands over the replays, destroys the games and frees the port. */
  close(): Promise<void>;
}

/** How long closing waits for Colyseus, which waits for Redis. */
const SHUTDOWN_MS = 5000;
/** Colyseus logs each stranger's mistake. `DEBUG=colyseus:*` still shows them. */
const SILENT = { debug() {}, error() {}, info() {}, trace() {}, warn() {} };

let isServing = false;

async function listen(http: Server, port: number, hostname: string): Promise<AddressInfo> {
  try {
    await once(http.listen(port, hostname), 'listening');
    return http.address() as AddressInfo;
  } catch (cause) {
    const { code } = cause as { code?: string };
    throw new Error(`Cannot listen on ${hostname}:${port} (${code}); choose another port or hostname.`, {
      cause,
    });
  }
}

async function start<Game extends Runtime>(options: ServeOptions<Game>): Promise<GameServer<Game>> {
  const { onError = console.error, onRequest = (_, response) => response.writeHead(404).end() } = options;
  // Node takes an empty name for every network.
  const hostname = options.hostname || '127.0.0.1';
  const wantedPort = checkRange('port', options.port ?? 2567, 0, 65_535, 'whole number');
  const isAllowed = originTest(hostname, options.origins);
  const matches = new Matches(options, onError);
  const colyseus = await loadColyseus();
  const shared = options.redis === undefined ? undefined : await connectRedis(options.redis, onError);

  const http = createServer();
  // Room for Colyseus's header, and for the host to name the size of a message that is only somewhat too large.
  const maxPayload = 2 * (options.limits?.messageBytes ?? MESSAGE_BYTES) + 2;
  const transport = new colyseus.WebSocketTransport({ server: http, maxPayload });
  const { port } = await listen(http, wantedPort, hostname).catch((error) => {
    shared?.disconnect();
    throw error;
  });
  const address = `${hostname.includes(':') ? `[${hostname}]` : hostname}:${port}`;

  const server = new colyseus.Server({
    transport,
    presence: shared?.presence,
    driver: shared?.driver,
    publicAddress: options.publicAddress ?? (shared && address),
    logger: SILENT,
    greet: false,
    // Signals and uncaught errors are the program's own business.
    gracefullyShutdown: false,
  });
  server.define(ROOM_KIND, gameRoom(colyseus, matches));
  const matchmaker = new Matchmaker(colyseus, matches, shared);
  const route = matchmakingRoute({
    matchmaker,
    matches,
    isAllowed,
    onRequest,
    publicAddress: options.publicAddress,
  });
  http.removeAllListeners('request').on('request', async (request, response) => {
    try {
      await route(request, response);
    } catch (error) {
      response.destroy();
      onError(error);
    }
  });

  const shutDown = async (): Promise<void> => {
    const freed = new Promise((resolve) => http.close(resolve));
    await matches.shut();
    await Promise.race([
      server.gracefullyShutdown(false).catch(onError),
      sleep(SHUTDOWN_MS, 0, { ref: false }),
    ]);
    shared?.disconnect();
    colyseus.matchMaker.stats.clearAutoPersistInterval();
    http.closeAllConnections();
    await freed;
    isServing = false;
  };
  await colyseus.matchMaker.accept().catch(async (error) => {
    await shutDown();
    throw error;
  });
  shared?.keepListed(colyseus.matchMaker, () => matches.ids);
  let closing: Promise<void> | undefined;
  return { url: `ws://${address}`, port, rooms: matches.hosts, close: () => (closing ??= shutDown()) };
}

/** Runs a headless game in each of its rooms, for clients that connect with `webSocket`. */
export async function serve<Game extends Runtime>(options: ServeOptions<Game>): Promise<GameServer<Game>> {
  checkHostOptions(options, 'serve');
  if (typeof options.createGame !== 'function')
    throw new TypeError('serve needs createGame, a function that makes the game of a room.');
  if (options.redis && !options.publicAddress && /^(0\.0\.0\.0|::)$/.test(options.hostname ?? ''))
    throw new TypeError(`No client can be sent to ${options.hostname}; give this process a publicAddress.`);
  if (isServing) throw new Error('Colyseus runs one server in a process; close the other one first.');
  isServing = true;
  try {
    return await start(options);
  } catch (error) {
    isServing = false;
    throw error;
  }
}
