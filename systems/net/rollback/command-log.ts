import type { Command } from '../../../src/index.ts';

const NONE: readonly Command[] = Object.freeze([]);

/** The commands of each step, as far as a client knows them: the host's, and after those its own. */
export class CommandLog {
  /** The first step whose commands the host has not sent. */
  confirmed: number;
  /** Rises whenever `commandsAt` may give another answer for a step. */
  revision = 0;
  readonly #fromHost = new Map<number, readonly Command[]>();
  /** This client's messages that the host has not played yet, oldest first. */
  readonly #pending: { readonly step: number; readonly commands: readonly Command[] }[] = [];

  constructor(step: number) {
    this.confirmed = step;
  }

  /** Adds the host's next steps, which have played this many of the client's own messages. */
  confirm(steps: readonly (readonly Command[])[], played: number): void {
    for (const commands of steps) {
      if (commands.length > 0) this.#fromHost.set(this.confirmed, commands);
      this.confirmed++;
    }
    this.#pending.splice(0, played);
    this.revision++;
  }

  /** Adds commands that the client has sent for a step. */
  addOwn(step: number, commands: readonly Command[]): void {
    this.#pending.push({ step, commands });
    this.revision++;
  }

  /**
   * The guess for the other players is that they send nothing, so what they hold stays held. An own command that
   * has missed its step is expected in the host's next one.
   */
  commandsAt(step: number): readonly Command[] {
    if (step < this.confirmed) return this.#fromHost.get(step) ?? NONE;
    if (this.#pending.length === 0) return NONE;
    return this.#pending.flatMap((own) =>
      Math.max(own.step, this.confirmed) === step ? own.commands : NONE,
    );
  }

  forget(step: number): void {
    this.#fromHost.delete(step);
  }
}
