import type { NetError } from '../transports/net-error.ts';

/** The host's end of one connection, as a transport supplies it. */
export interface Link {
  /** That of the client's `Receiver`. */
  readonly role?: 'spectator';
  /** Bytes that were sent and have not left yet. */
  readonly backlog: number;
  /** The bytes are shared with other links, and must not be changed. */
  send(bytes: Uint8Array): void;
  /** The seat is gone. Tell the client why, if it is still there, and close. */
  end(reason: NetError): void;
}

/** What a transport tells the host of one client. No call throws. */
export interface Guest {
  receive(bytes: Uint8Array): void;
  /** The connection broke. The seat is kept for a while, and then the last link is ended. */
  lose(): void;
  /** The client is back, on a new link. */
  resume(link: Link): void;
  /** The client gave up its seat. */
  leave(): void;
  /** The client broke the transport's own rules, and loses its seat. */
  drop(reason: NetError): void;
}
