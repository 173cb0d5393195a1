import type { Codec } from '../codecs/codec.ts';
import type { Greeting, HostMessage, InputMessage } from '../protocol/messages.ts';
import { NetError } from '../transports/net-error.ts';
import type { Connection, Transport } from '../transports/transport.ts';
import type { Status } from './status.ts';

/** Seconds before each attempt to reconnect. The last is repeated. */
const WAITS = [0, 0.25, 0.5, 1, 2];

export interface ReconnectorOptions {
  readonly transport: Transport;
  readonly codec: Codec;
  readonly greeting: Greeting;
  readonly reconnectSeconds: number;
  readonly role?: 'spectator';
  /** If it throws, the connection is closed. */
  onMessage(message: HostMessage): void;
}

const asNetError = (cause: unknown, code: NetError['code'], lead: string): NetError =>
  cause instanceof NetError
    ? cause
    : new NetError(code, `${lead}: ${cause instanceof Error ? cause.message : cause}`, { cause });

/** Connects a client to its host, and reconnects for as long as its seat is kept. */
export class Reconnector {
  readonly #options: ReconnectorOptions;
  readonly #status: Status;
  #connection: Connection | undefined;
  /** The latest connection, open or lost. It has the ticket to the seat. */
  #latest: Connection | undefined;
  /** Identifies the connection that is open or opening. Messages from an earlier one are ignored. */
  #current: object | undefined;
  #attempts = 0;
  #nextAttempt: ReturnType<typeof setTimeout> | undefined;
  #deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(status: Status, options: ReconnectorOptions) {
    this.#status = status;
    this.#options = options;
  }

  async open(): Promise<void> {
    const { transport, codec, greeting, role } = this.#options;
    const attempt = {};
    this.#current = attempt;
    const fail = (error: NetError): void => void (this.#current === attempt && this.#recover(error));
    const onMessage = (bytes: Uint8Array): void => void (this.#current === attempt && this.#receive(bytes));
    try {
      const connection = await transport.connect({ onMessage, onClose: fail, role }, this.#latest?.ticket);
      if (this.#status.state === 'closed') return connection.close();
      this.#latest = connection;
      if (this.#current !== attempt) return;
      this.#connection = connection;
      connection.send(codec.encode({ type: 'hello', ...greeting }));
    } catch (cause) {
      fail(asNetError(cause, 'unreachable', 'The server could not be reached'));
    }
  }

  send(message: InputMessage): void {
    this.#connection?.send(this.#options.codec.encode(message));
  }

  /** Gives up the seat, for good. */
  close(error?: NetError): void {
    this.#stopTrying();
    this.#current = undefined;
    // After a failure, a lost connection is left alone: a reload may yet return to its seat.
    (error ? this.#connection : this.#latest)?.close();
    this.#connection = this.#latest = undefined;
    this.#status.closed(error);
  }

  #receive(bytes: Uint8Array): void {
    try {
      const message = this.#options.codec.decode(bytes);
      if (message.type !== 'welcome' && message.type !== 'snapshot')
        throw new Error('only a client sends it');
      this.#options.onMessage(message);
      if (message.type !== 'welcome') return;
      this.#stopTrying();
      this.#status.connected(message.player, this.#connection?.room);
    } catch (cause) {
      this.close(asNetError(cause, 'malformed', 'A message from the server makes no sense'));
    }
  }

  #recover(error: NetError): void {
    const { reconnectSeconds } = this.#options;
    this.#current = undefined;
    this.#connection = undefined;
    const isTemporary = error.code === 'lost' || error.code === 'unreachable';
    if (!isTemporary || !this.#latest || reconnectSeconds === 0) {
      this.close(error);
      return;
    }

    this.#deadline ??= setTimeout(() => {
      const message = `The connection was lost, and did not come back within ${reconnectSeconds} s; join again.`;
      this.close(new NetError('lost', message, { cause: error }));
    }, reconnectSeconds * 1000);
    const wait = WAITS[Math.min(this.#attempts, WAITS.length - 1)];
    this.#nextAttempt = setTimeout(() => this.open(), wait * 1000);
    this.#attempts++;
    // A line that breaks before the first welcome is still connecting.
    if (this.#status.state !== 'connecting') this.#status.reconnecting(this.#attempts, error);
  }

  #stopTrying(): void {
    clearTimeout(this.#nextAttempt);
    clearTimeout(this.#deadline);
    this.#deadline = undefined;
    this.#attempts = 0;
  }
}
