import { NetError } from '../transports/net-error.ts';
import type { Connection, Receiver, Transport } from '../transports/transport.ts';
import { importPeer } from './import-peer.ts';
import { isRoomId, MatchmakingClient } from './matchmaking-client.ts';
import { roomConnection } from './room-connection.ts';
import { type Reservation, ROOM_KIND } from './room-wire.ts';
import { forgetSeat, storeSeat, withStoredSeat } from './stored-seats.ts';
import { ticketToText } from './ticket.ts';

/** Which room `webSocket` joins, and as whom. */
export interface WebSocketOptions {
  /** The id of the room to join, as from a link. Without it, any room with a free seat, or else a new one. */
  readonly room?: string | null;
  /** Without `room`: makes a new room, which others reach only by its id. */
  readonly private?: boolean;
  /** For the server's `authenticate`. */
  readonly token?: string;
  /** How long to wait for a seat. The default is 10. */
  readonly timeoutSeconds?: number;
  /** Whether a reloaded page returns to the seat that it had. The default is true. */
  readonly rememberSeat?: boolean;
}

async function takeSeat(
  server: MatchmakingClient,
  url: string,
  options: WebSocketOptions,
  receiver: Receiver,
  oldTicket: string | undefined,
): Promise<Connection> {
  const { room, token, rememberSeat = true } = options;
  const action = room ? 'joinById' : options.private ? 'create' : 'joinOrCreate';
  const { role } = receiver;
  const wish = { url, target: room || `(${action})`, role };

  const enter = async (reservation: Reservation): Promise<Connection> => {
    const joined = await server.enter(reservation);
    const [, secret] = joined.reconnectionToken.split(':');
    const ticket = ticketToText({
      room: joined.roomId,
      secret,
      address: reservation.room.publicAddress ?? '',
    });
    if (rememberSeat) storeSeat(wish, ticket);
    return roomConnection(joined, ticket, receiver, () => forgetSeat(ticket));
  };
  if (oldTicket !== undefined) return enter(await server.askToReturn(oldTicket));
  if (role && !room)
    throw new NetError('no-room', 'A spectator needs the id of a room: webSocket(url, { room }).');
  if (room && !isRoomId(room)) throw new NetError('no-room', 'That is not the id of a room; check the link.');

  const resumed =
    rememberSeat &&
    (await withStoredSeat(wish, async ({ ticket, hasLeft }) => {
      try {
        return await enter(
          await server.askToReturn(ticket, { token, earlierPage: hasLeft ? 'left' : 'unknown' }),
        );
      } catch (error) {
        if ((error as NetError).code !== 'expired') throw error;
        forgetSeat(ticket);
      }
    }));
  return resumed || enter(await server.ask(action, room || ROOM_KIND, { token, role }));
}

/**
 * Connects to a server that `serve` runs, at an address such as `ws://127.0.0.1:2567`. A page that is reloaded
 * returns to its seat.
 */
export function webSocket(url: string, options: WebSocketOptions = {}): Transport {
  if (!/^(ws|http)s?:\/\/[^/]/i.test(url))
    throw new TypeError(`The server's address is "${url}"; give one such as ws://127.0.0.1:2567.`);
  const { timeoutSeconds = 10 } = options;
  if (!(timeoutSeconds > 0 && timeoutSeconds <= 3600))
    throw new RangeError(`timeoutSeconds is ${timeoutSeconds}; it must be above 0, and at most 3600.`);

  return {
    async connect(receiver, ticket) {
      const { Client } = await importPeer(import('colyseus.js'), 'webSocket', 'colyseus.js@0.16');
      const timeout = new AbortController();
      const server = new MatchmakingClient(Client, url, timeout.signal);
      return new Promise((resolve, reject) => {
        const timer = setTimeout(() => {
          reject(new NetError('unreachable', `The server at ${url} gave no seat in ${timeoutSeconds} s.`));
          timeout.abort();
        }, timeoutSeconds * 1000);
        takeSeat(server, url, options, receiver, ticket)
          .then(resolve, reject)
          .finally(() => clearTimeout(timer));
      });
    },
  };
}
