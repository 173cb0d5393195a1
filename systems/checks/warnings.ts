import { isBuiltInSystem, type WorldState } from '../../src/for-plugins.ts';

/** Writes each kind of mistake to the console once, with the system that made it. */
export class Warnings {
  readonly #state: WorldState;
  readonly #given = new Set<string>();

  constructor(state: WorldState) {
    this.#state = state;
  }

  /** Whether the running code is the game's own: one of its systems, or code outside any system. */
  get isGameCode(): boolean {
    const { system } = this.#state.phase;
    return system === undefined || !isBuiltInSystem(system);
  }

  /** The running system, as a warning names it. */
  get culprit(): string {
    const { system } = this.#state.phase;
    return system === undefined ? 'Outside any system' : `In the system "${system}"`;
  }

  has(kind: string): boolean {
    return this.#given.has(kind);
  }

  /** `message` says what is wrong and what to do. Later mistakes of the same `kind` are passed over. */
  warn(kind: string, message: string, culprit: string = this.culprit): void {
    if (this.#given.has(kind)) return;
    this.#given.add(kind);
    console.warn(`Bolide checks: ${message} (${culprit}, at tick ${this.#state.tick}.)`);
  }
}
