// What the WebSocket transport and the server agree on, on top of Colyseus.

import { NET_ERROR_CODES, NetError } from '../transports/net-error.ts';

/** The name of the one kind of room that a server defines. */
export const ROOM_KIND = 'bolide';

/** Colyseus's message types: the bytes of a codec, the reason that precedes a close, and a sign of life. */
export const GAME_MESSAGE = 0;
export const FAREWELL = 1;
export const HEARTBEAT = 2;

/** A page cannot see a socket's pings, so the server beats, even for a game that is paused. */
export const HEARTBEAT_MS = 1000;

/** A reason travels as text, since that is all of an error that Colyseus passes between processes. */
export const reasonToText = ({ code, message }: NetError): string => `${code}: ${message}`;

export function reasonFromText(text: string): NetError | undefined {
  const code = NET_ERROR_CODES.find((each) => text.startsWith(`${each}: `));
  return code && new NetError(code, text.slice(code.length + 2));
}

/** The body of a request for a seat. */
export interface SeatRequest {
  /** For the server's `authenticate`. */
  readonly token?: string;
  readonly role?: 'spectator';
  /** The secret of the seat to return to. */
  readonly reconnectionToken?: string;
  /** Set if that secret comes from an earlier page: `'left'` if that page is known to be gone, else `'unknown'`. */
  readonly earlierPage?: 'left' | 'unknown';
}

/** The server's answer: where to open the socket, and the word that admits it once. */
export interface Reservation {
  readonly room: {
    readonly name: string;
    readonly roomId: string;
    readonly processId: string;
    readonly publicAddress?: string;
  };
  readonly sessionId: string;
}

export const roomIsFull = (): NetError =>
  new NetError('full', 'The room is full; wait for a seat, or join another.');
export const seatIsGone = (): NetError => new NetError('expired', 'The seat is no longer kept; join again.');
