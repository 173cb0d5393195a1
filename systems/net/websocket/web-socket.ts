import type { Client, Room } from 'colyseus.js';
import { NetError } from '../transports/net-error.ts';
import type { Connection, Receiver, Transport } from '../transports/transport.ts';
import { importPeer } from './import-peer.ts';
import { joinFailure } from './join-failure.ts';
import { FAREWELL, GAME_MESSAGE, HEARTBEAT, HEARTBEAT_MS, ROOM_KIND, reasonFromText } from './room-wire.ts';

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
}

/** The close code of a message past the server's limit, which its socket refuses unread. */
const TOO_BIG = 1009;
/** After this many heartbeats' time with no message, the connection counts as lost. */
const SILENT_BEATS = 5;

function askForSeat(client: Client, options: WebSocketOptions): Promise<Room> {
  const { room, token } = options;
  if (!room) return client[options.private ? 'create' : 'joinOrCreate'](ROOM_KIND, { token });
  // The id comes from a link, and goes into a path.
  if (/^[\w-]{1,64}$/.test(room)) return client.joinById(room, { token });
  throw new NetError('no-room', 'That is not the id of a room; check the link.');
}

function listen(room: Room, receiver: Receiver): Connection {
  let isOpen = true;
  const shut = (reason: NetError): void => {
    if (!isOpen) return;
    isOpen = false;
    clearInterval(watch);
    receiver.onClose(reason);
  };
  // Beats are counted, and not timed, so a page that was frozen reads what has come before it gives up.
  let silentBeats = 0;
  const watch = setInterval(() => {
    if (++silentBeats <= SILENT_BEATS) return;
    room.connection.close();
    shut(new NetError('lost', 'The server has gone silent.'));
  }, HEARTBEAT_MS);
  room.onMessage(HEARTBEAT, () => {
    silentBeats = 0;
  });
  room.onMessage(GAME_MESSAGE, (bytes: Uint8Array) => {
    silentBeats = 0;
    if (isOpen) receiver.onMessage(bytes);
  });
  room.onMessage(FAREWELL, (bytes: Uint8Array) =>
    shut(
      reasonFromText(new TextDecoder().decode(bytes)) ??
        new NetError('ended', 'The server closed the connection.'),
    ),
  );
  room.onLeave((code) =>
    shut(
      code === TOO_BIG
        ? new NetError('malformed', 'A message was larger than the server takes.')
        : new NetError('lost', 'The connection to the server was lost.'),
    ),
  );
  return {
    room: room.roomId,
    ticket: room.reconnectionToken,
    send(bytes) {
      if (isOpen && room.connection.isOpen) room.sendBytes(GAME_MESSAGE, bytes);
    },
    close() {
      if (isOpen && room.connection.isOpen) void room.leave();
      isOpen = false;
      clearInterval(watch);
    },
  };
}

/** Connects to a server that `serve` runs, at an address such as `ws://127.0.0.1:2567`. */
export function webSocket(url: string, options: WebSocketOptions = {}): Transport {
  if (!/^(ws|http)s?:\/\/[^/]/i.test(url))
    throw new TypeError(`The server's address is "${url}"; give one such as ws://127.0.0.1:2567.`);
  const { timeoutSeconds = 10 } = options;
  if (!(timeoutSeconds > 0 && timeoutSeconds <= 3600))
    throw new RangeError(`timeoutSeconds is ${timeoutSeconds}; it must be above 0, and at most 3600.`);

  return {
    async connect(receiver, ticket) {
      const { Client } = await importPeer(import('colyseus.js'), 'webSocket', 'colyseus.js@0.16');
      const client = new Client(url);
      const joining = ticket === undefined ? askForSeat(client, options) : client.reconnect(ticket);
      return new Promise((resolve, reject) => {
        let isLate = false;
        const timer = setTimeout(() => {
          isLate = true;
          reject(new NetError('unreachable', `The server at ${url} gave no seat in ${timeoutSeconds} s.`));
        }, timeoutSeconds * 1000);
        joining
          .then((room) => {
            const connection = listen(room, receiver);
            if (isLate) connection.close();
            else resolve(connection);
          })
          .catch((cause) => reject(joinFailure(cause, url, ticket !== undefined)))
          .finally(() => clearTimeout(timer));
      });
    },
  };
}
