import type { NetError } from './net-error.ts';

/** Carries bytes between a client and its host, whole and in order. */
export interface Transport {
  /**
   * Takes a seat, or with the `ticket` of a connection that was lost, returns to that one's seat. Rejects with a
   * `NetError`. The receiver hears nothing until the client has sent something, unless the connection ends.
   */
  connect(receiver: Receiver, ticket?: string): Promise<Connection>;
}

/** What a client hears from its connection. */
export interface Receiver {
  /** Set if the client asks to watch without a seat. Give the host's `Link` the same. */
  readonly role?: 'spectator';
  onMessage(bytes: Uint8Array): void;
  /** Called at most once, and not after the client's own `close`. The code `'lost'` means that the seat is kept. */
  onClose(error: NetError): void;
}

/** A client's end of an open connection. */
export interface Connection {
  /** The room's id, by which others can join it. */
  readonly room: string;
  /** The secret that `connect` takes to return to this seat. The latest connection's is the one to use. */
  readonly ticket: string;
  /** Does nothing once the connection has ended. The bytes must not be changed afterwards. */
  send(bytes: Uint8Array): void;
  /** Gives up the seat. It is also called on a lost connection, if the client stops trying to return. */
  close(): void;
}
