import type { EventEmitter } from 'node:events';

/** What the server uses of an ioredis client. */
export interface RedisClient extends EventEmitter {
  readonly options: Record<string, unknown>;
  sendCommand(command: { readonly name: string }, stream?: unknown): Promise<unknown>;
  subscribe(...channels: string[]): Promise<unknown>;
  disconnect(): void;
}

/** How long a command waits for its answer. A Redis that is silent for this long counts as lost. */
const ANSWER_MS = 2000;
const RETRY_MS = 1000;
/** Redis may also lose data without an error, as when it is flushed or evicts keys. */
const REFRESH_MS = 30_000;

/** What Colyseus gets for a command that failed: an answer that says that there is nothing. */
const NOTHING: Record<string, unknown> = { hgetall: {}, pubsub: [] };

/**
 * Makes Redis's failures harmless. Colyseus awaits few of its commands, so one that rejected would end the process.
 * Here a command fails soon and gives an empty answer, and what it did not write is written later by `republish`.
 */
export class RedisHealth {
  /** From a failure until everything has been published again. */
  isFailing = false;
  readonly #report: (cause: unknown) => void;
  #republish: (() => Promise<unknown>) | undefined;
  #failures = 0;
  #timer: NodeJS.Timeout | undefined;
  #isStopped = false;

  /** `report` is called once for each spell of failures. */
  constructor(clients: readonly RedisClient[], report: (cause: unknown) => void) {
    this.#report = report;
    for (const client of clients) {
      Object.assign(client.options, {
        enableOfflineQueue: false,
        autoResendUnfulfilledCommands: false,
        commandTimeout: ANSWER_MS,
        socketTimeout: ANSWER_MS,
      });
      const send = client.sendCommand.bind(client);
      client.sendCommand = (command, stream) =>
        send(command, stream).catch((cause) => {
          this.#fail(cause);
          return NOTHING[command.name] ?? null;
        });
      client.on('error', (cause) => this.#fail(cause));
      client.on('close', () => this.#fail(new Error('The connection closed.')));
    }
  }

  /** Calls `republish` now and then, and every second while Redis is failing. */
  keep(republish: () => Promise<unknown>): void {
    this.#republish = republish;
    this.#schedule();
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#timer);
  }

  #fail(cause: unknown): void {
    this.#failures++;
    if (this.isFailing || this.#isStopped) return;
    this.isFailing = true;
    this.#schedule();
    this.#report(cause);
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    if (this.#isStopped) return;
    this.#timer = setTimeout(() => this.#repair(), this.isFailing ? RETRY_MS : REFRESH_MS).unref();
  }

  async #repair(): Promise<void> {
    const before = this.#failures;
    await this.#republish?.().catch((cause) => this.#fail(cause));
    this.isFailing = this.#failures > before;
    this.#schedule();
  }
}
