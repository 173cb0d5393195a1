import type { ClientMessage, HostMessage } from '../protocol/messages.ts';

/** Anything that a client or a host says. */
export type Message = ClientMessage | HostMessage;

/** Turns messages into bytes and back. A client chooses one, and its host answers in the same. */
export interface Codec {
  encode(message: Message): Uint8Array;
  /** Whatever the bytes, it returns a well-formed message or throws a `NetError` with the code `'malformed'`. */
  decode(bytes: Uint8Array): Message;
}
