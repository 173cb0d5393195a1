import type { Room } from 'colyseus.js';
import { NetError } from '../transports/net-error.ts';
import type { Connection, Receiver } from '../transports/transport.ts';
import { FAREWELL, GAME_MESSAGE, HEARTBEAT, HEARTBEAT_MS, reasonFromText } from './room-wire.ts';

/** The close code of a message past the server's limit, which its socket refuses unread. */
const TOO_BIG = 1009;
/** After this many heartbeats' time with no message, the connection counts as lost. */
const SILENT_BEATS = 5;

/** Makes a connection of a room that has been joined. `onEnd` is called when the seat is known to be gone. */
export function roomConnection(
  room: Room,
  ticket: string,
  receiver: Receiver,
  onEnd: () => void,
): Connection {
  let isOpen = true;
  const shut = (reason: NetError): void => {
    if (!isOpen) return;
    isOpen = false;
    clearInterval(watch);
    if (reason.code !== 'lost') onEnd();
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
    ticket,
    send(bytes) {
      if (isOpen && room.connection.isOpen) room.sendBytes(GAME_MESSAGE, bytes);
    },
    close() {
      if (isOpen && room.connection.isOpen) void room.leave();
      isOpen = false;
      clearInterval(watch);
      onEnd();
    },
  };
}
