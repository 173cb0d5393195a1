import { type AnyComponent, type Query, slotOf, type World } from '../../../src/index.ts';
import { watchChanges } from '../../../src/plugin-kit/index.ts';

/** Finds, once a frame, the slots in which some components were written or which entered or left some queries. */
export class ChangedSlots {
  /** Each changed slot once, as of the last `gather`. */
  readonly slots = new Set<number>();
  readonly #world: World;
  readonly #watches: readonly (() => readonly number[] | undefined)[];
  readonly #queries: readonly Query[];

  constructor(world: World, components: readonly AnyComponent[], queries: readonly Query[]) {
    this.#world = world;
    this.#watches = components.map((component) => watchChanges(world, component));
    this.#queries = queries;
  }

  /** Fills `slots`. Returns false if they are not known, or so many that a pass over all is quicker. */
  gather(): boolean {
    const { slots } = this;
    const most = 64 + this.#world.extent / 16;
    let isKnown = true;
    if (slots.size > 0) slots.clear();
    for (let i = 0; i < this.#watches.length; i++) {
      const written = this.#watches[i]();
      if (!written || written.length > most) isKnown = false;
      else for (let j = 0; j < written.length; j++) slots.add(written[j]);
    }
    for (let i = 0; isKnown && i < this.#queries.length; i++) {
      const { entered, exited } = this.#queries[i];
      if (entered.length + exited.length > 2 * most) return false;
      for (let j = 0; j < entered.length; j++) slots.add(slotOf(entered[j]));
      for (let j = 0; j < exited.length; j++) slots.add(slotOf(exited[j]));
    }
    return isKnown;
  }
}
