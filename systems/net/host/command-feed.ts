import type { Command, Runtime } from '../../../src/index.ts';
import { CommandRows } from '../protocol/command-rows.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import type { StateMessage } from '../protocol/rollback-messages.ts';
import { cacheDroppingCommands, inexactReason, physicsTerms } from '../protocol/same-physics.ts';
import { NetError } from '../transports/net-error.ts';
import type { Channel, Client, Feed } from './channel.ts';
import { type ChannelOwner, CommandChannel } from './command-channel.ts';

const HASHES_A_SECOND = 4;

/** Serves `rollback` clients: it sends them the state once, and then the commands of every step. */
export class CommandFeed implements Feed, ChannelOwner {
  step = 0;
  readonly stepRate: number;
  readonly #game: Runtime;
  readonly #rows: CommandRows;
  readonly #sendEvery: number;
  readonly #hashEvery: number;
  readonly #channels = new Set<CommandChannel>();
  /** The latest steps, which no client has been sent yet. */
  #unsent: unknown[][] = [];
  #unsentHash: string | undefined;
  #hasNews = false;
  #sentAt = -Infinity;
  /** From taking a step's commands to its end. A save from that time would not be the state before a step. */
  #isInStep = false;
  /** Whether a client has been sent the state before the next step. */
  #hasSentState = false;

  constructor(game: Runtime, protocol: Protocol, sendEvery: number) {
    this.stepRate = game.ticker.stepRate;
    this.#game = game;
    this.#rows = new CommandRows(protocol.commands);
    this.#hashEvery = Math.ceil(this.stepRate / HASHES_A_SECOND);
    // A message carries one hash at most.
    this.#sendEvery = Math.min(sendEvery, this.#hashEvery);
  }

  open(client: Client): Channel {
    const refusal = this.#refusal();
    if (refusal) throw refusal;
    return new CommandChannel(client, this);
  }

  begin(channel: CommandChannel): void {
    channel.stateDueAt = 0;
    this.#channels.add(channel);
    if (!this.#isInStep) this.#sendState([channel]);
  }

  close(channel: CommandChannel): void {
    this.#channels.delete(channel);
  }

  /** Call it before the players' commands are taken. It returns commands that the step must have. */
  beginStep(): Command[] {
    this.#isInStep = true;
    if (this.#channels.size === 0) return [];
    const refusal = this.#refusal();
    if (refusal) for (const { client } of [...this.#channels]) client.end(refusal);
    this.#sendState([...this.#channels].filter(({ stateDueAt }) => stateDueAt <= this.step));
    return this.#hasSentState ? cacheDroppingCommands(this.#game) : [];
  }

  /** Call it with exactly the commands that the step will get. */
  record(commands: readonly Command[]): void {
    const step = this.step++;
    this.#hasSentState = false;
    if (this.#channels.size === 0) return;
    this.#unsent.push(this.#rows.pack(commands));
    if (step % this.#hashEvery === 0) this.#unsentHash = this.#game.hash();
    this.#hasNews ||= commands.length > 0 || [...this.#channels].some(({ played }) => played > 0);
    // Commands go at once, but not in two steps running: a message's overhead is more than a command's size.
    const isDue = this.#hasNews && this.step - this.#sentAt > 1;
    if (isDue || this.#unsent.length >= this.#sendEvery) this.flush();
  }

  endStep(): void {
    this.#isInStep = false;
  }

  /** The game has been loaded or rolled back, so no client can follow it by commands. */
  restored(): void {
    // A recording begins with a load of the state as it is, which these clients have just done too.
    if (this.#isInStep && this.#hasSentState) return;
    for (const channel of this.#channels) channel.stateDueAt = 0;
  }

  /** Sends the steps that are waiting. */
  flush(): void {
    const rows = this.#unsent;
    if (rows.length === 0) return;
    const steps = { kind: 'steps', step: this.step - rows.length, rows, hash: this.#unsentHash } as const;
    this.#unsent = [];
    this.#unsentHash = undefined;
    this.#hasNews = false;
    this.#sentAt = this.step;
    for (const channel of this.#channels) channel.sendSteps(steps);
  }

  #sendState(channels: readonly CommandChannel[]): void {
    if (channels.length === 0) return;
    this.flush();
    const terms = {
      physics: physicsTerms(this.#game),
      sendEvery: this.#sendEvery,
      hashEvery: this.#hashEvery,
    };
    const state: StateMessage = { kind: 'state', step: this.step, save: this.#game.save(), terms };
    this.#hasSentState = true;
    for (const channel of channels) channel.sendState(state);
  }

  #refusal(): NetError | undefined {
    const reason = inexactReason(this.#game);
    return reason ? new NetError('version', `The server cannot serve rollback(): ${reason}`) : undefined;
  }
}
