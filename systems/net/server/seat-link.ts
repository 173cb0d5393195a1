import { randomBytes } from 'node:crypto';
import type { EventEmitter } from 'node:events';
import type { Client } from '@colyseus/core';
import type { Host } from '../host/host.ts';
import type { Guest, Link } from '../host/link.ts';
import { NetError } from '../transports/net-error.ts';
import { FAREWELL, GAME_MESSAGE, reasonToText } from '../websocket/room-wire.ts';
import type { Applicant } from './matches.ts';

interface Socket extends EventEmitter {
  readonly bufferedAmount: number;
  terminate(): void;
}

const NORMAL_CLOSE = 1000;
/** How long a client has to read why it was dropped, and to close. */
const GRACE_MS = 1000;
/** How long a new seat waits for the socket of the client that asked for it. */
const RESERVATION_MS = 10_000;

export const newSecret = (): string => randomBytes(18).toString('base64url');

const socketOf = (client: Client): Socket => client.ref as Socket;

function dismiss(client: Client, reason: NetError): void {
  client.sendBytes(FAREWELL, Buffer.from(reasonToText(reason)));
  client.leave(NORMAL_CLOSE);
  setTimeout(() => socketOf(client).terminate(), GRACE_MS).unref();
}

/** A host's link to one seat, from its reservation to its end, over any number of sockets. */
export class SeatLink implements Link {
  readonly secret: string = newSecret();
  readonly applicant: Applicant;
  readonly role: Link['role'];
  /** Admits the next socket, once. Only the latest holds, so a socket that was slow cannot displace a newer one. */
  sessionId: string | undefined;
  readonly #onEnd: () => void;
  readonly #expiry: NodeJS.Timeout;
  #client: Client | undefined;
  #guest: Guest | undefined;
  #state: 'open' | 'lost' | 'ended' = 'open';

  constructor(applicant: Applicant, onEnd: () => void) {
    this.applicant = applicant;
    this.role = applicant.role;
    this.sessionId = applicant.sessionId;
    this.#onEnd = onEnd;
    this.#expiry = setTimeout(() => this.leave(), RESERVATION_MS);
  }

  get isConnected(): boolean {
    return this.#client !== undefined;
  }

  get backlog(): number {
    return this.#client ? socketOf(this.#client).bufferedAmount : 0;
  }

  isOn(client: Client): boolean {
    return client === this.#client;
  }

  /** Moves the seat to a new socket. A client often knows before the server that its old one is dead. */
  attach(client: Client): void {
    clearTimeout(this.#expiry);
    this.sessionId = undefined;
    if (this.#client) {
      dismiss(this.#client, new NetError('expired', 'This seat is now played from another page.'));
      this.#lose();
    }
    this.#client = client;
    socketOf(client)
      .once('close', () => this.isOn(client) && this.#lose())
      .on('error', ({ code, message }: NodeJS.ErrnoException) => {
        // The socket closes itself over an oversized or broken frame.
        if (this.isOn(client) && code?.startsWith('WS_ERR_'))
          this.drop(new NetError('malformed', `${message}.`));
      });
  }

  /** Gives the seat to the host, unless it has it already. Throws a `NetError` if it refuses. */
  admitTo(host: Host): void {
    if (this.#state !== 'ended') this.#guest ??= host.admit(this, this.applicant.user);
  }

  /** A client counts as back only when it speaks, so a line that breaks again before that does not cost the seat. */
  receive(bytes: Uint8Array): void {
    if (this.#state === 'lost') {
      this.#state = 'open';
      this.#guest?.resume(this);
    }
    this.#guest?.receive(bytes);
  }

  leave(): void {
    this.#guest?.leave();
    this.end(new NetError('ended', 'The client left.'));
  }

  drop(reason: NetError): void {
    this.#guest?.drop(reason);
  }

  send(bytes: Uint8Array): void {
    this.#client?.sendBytes(GAME_MESSAGE, bytes);
  }

  end(reason: NetError): void {
    if (this.#state === 'ended') return;
    this.#state = 'ended';
    clearTimeout(this.#expiry);
    if (this.#client) dismiss(this.#client, reason);
    this.#client = undefined;
    this.#onEnd();
  }

  /** The host times the seat, and ends this link when the time is up. */
  #lose(): void {
    this.#client = undefined;
    this.#state = 'lost';
    if (this.#guest) this.#guest.lose();
    else this.leave();
  }
}
