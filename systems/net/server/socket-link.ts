import type { EventEmitter } from 'node:events';
import type { Client } from '@colyseus/core';
import type { Link } from '../host/link.ts';
import { NetError } from '../transports/net-error.ts';
import { FAREWELL, GAME_MESSAGE, reasonToText } from '../websocket/room-wire.ts';

interface Socket extends EventEmitter {
  readonly bufferedAmount: number;
  terminate(): void;
}

const NORMAL_CLOSE = 1000;
/** How long a client has to read why it was dropped, and to close. */
const GRACE_MS = 1000;

/** A host's link to one Colyseus client. */
export class SocketLink implements Link {
  readonly client: Client;
  isEnded = false;
  /** Set if the socket closed itself over an oversized or broken frame. */
  fault: NetError | undefined;
  onEnd: (() => void) | undefined;
  readonly #socket: Socket;

  constructor(client: Client) {
    this.client = client;
    this.#socket = client.ref as Socket;
    this.#socket.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      if (code?.startsWith('WS_ERR_')) this.fault = new NetError('malformed', `${message}.`);
      this.#cutSoon();
    });
  }

  get backlog(): number {
    return this.#socket.bufferedAmount;
  }

  send(bytes: Uint8Array): void {
    this.client.sendBytes(GAME_MESSAGE, bytes);
  }

  end(reason: NetError): void {
    if (this.isEnded) return;
    this.isEnded = true;
    this.client.sendBytes(FAREWELL, Buffer.from(reasonToText(reason)));
    this.client.leave(NORMAL_CLOSE);
    this.#cutSoon();
    this.onEnd?.();
  }

  /** Closes without a word to the other side. */
  cut(): void {
    this.#socket.terminate();
  }

  #cutSoon(): void {
    setTimeout(() => this.cut(), GRACE_MS).unref();
  }
}
