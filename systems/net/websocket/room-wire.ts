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
