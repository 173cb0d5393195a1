import type { Command } from '../../../src/index.ts';
import type { InputMessage } from '../protocol/messages.ts';
import {
  MAX_LEAD_SECONDS,
  REPAIR,
  type RollbackMessage,
  type StateMessage,
  type StepsMessage,
  wrap,
  wrapWelcome,
} from '../protocol/rollback-messages.ts';
import { NetError } from '../transports/net-error.ts';
import type { Channel, Client } from './channel.ts';

/** What a channel needs of its feed. */
export interface ChannelOwner {
  /** The number of the next step that will take commands. */
  readonly step: number;
  readonly stepRate: number;
  begin(channel: CommandChannel): void;
  close(channel: CommandChannel): void;
}

/** One `rollback` client on the host. Its commands wait for the step that they name; a late one is played at once. */
export class CommandChannel implements Channel {
  readonly client: Client;
  /** The step before which it is to get the host's state, if it needs that. */
  stateDueAt = Infinity;
  /** How many of its messages have been played since it was last told. */
  played = 0;
  readonly #owner: ChannelOwner;
  readonly #waiting: { readonly step: number; readonly commands: readonly Command[] }[] = [];
  #isWelcomed = false;
  #repairedAt = -Infinity;

  constructor(client: Client, owner: ChannelOwner) {
    this.client = client;
    this.#owner = owner;
  }

  begin(): void {
    this.#owner.begin(this);
  }

  receive({ step, commands }: InputMessage): void {
    const { step: now, stepRate } = this.#owner;
    if (commands.length === 0) {
      this.#send({ kind: 'pong', step: now });
    } else if (commands.length === 1 && commands[0].name === REPAIR) {
      // A repair makes everybody rebuild their bodies, so one client gets at most one a second.
      this.stateDueAt = Math.min(this.stateDueAt, this.#repairedAt + stepRate);
    } else if (step > now + MAX_LEAD_SECONDS * stepRate) {
      throw new NetError(
        'malformed',
        `The client sent a command for ${step - now} steps ahead; the server takes ${MAX_LEAD_SECONDS} s.`,
      );
    } else {
      this.#waiting.push({ step, commands: this.client.accept(commands) });
    }
  }

  take(): Command[] {
    const early = this.#waiting.findIndex(({ step }) => step > this.#owner.step);
    const due = this.#waiting.splice(0, early < 0 ? this.#waiting.length : early);
    this.played += due.length;
    return due.flatMap(({ commands }) => commands);
  }

  close(): void {
    this.#owner.close(this);
  }

  sendState(state: StateMessage): void {
    const { player, codec } = this.client;
    const message = this.#isWelcomed ? wrap(state) : wrapWelcome(player, this.#owner.stepRate, state);
    if (this.#isWelcomed) this.#repairedAt = state.step;
    this.#isWelcomed = true;
    this.stateDueAt = Infinity;
    this.client.send(codec.encode(message), true);
  }

  sendSteps(steps: Omit<StepsMessage, 'played'>): void {
    const { played } = this;
    this.played = 0;
    this.#send({ ...steps, played });
  }

  #send(message: RollbackMessage): void {
    if (this.#isWelcomed) this.client.send(this.client.codec.encode(wrap(message)));
  }
}
