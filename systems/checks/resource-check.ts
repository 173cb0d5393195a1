import { isRecord, type WorldState } from '../../src/for-plugins.ts';
import type { Warnings } from './warnings.ts';

/** How many values of a resource are looked at after each system. All of it is looked at once a second or so. */
const QUICK_LOOK = 64;
const STEPS_BETWEEN_FULL_LOOKS = 60;
/** Deeper than this, a save refuses it with a message of its own. */
const DEEPEST = 64;

/** The path to the first object in a value that is not plain data, and that object. */
function findUnsavable(value: unknown, budget: { left: number }, depth = 0): [string, object] | undefined {
  budget.left--;
  if (typeof value === 'function') return ['', value];
  if (typeof value !== 'object' || value === null || depth > DEEPEST) return undefined;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && budget.left > 0; index++) {
      const found = findUnsavable(value[index], budget, depth + 1);
      if (found) return [`[${index}]${found[0]}`, found[1]];
    }
    return undefined;
  }
  if (!isRecord(value)) return ['', value];
  for (const key in value) {
    const found = budget.left > 0 ? findUnsavable(value[key], budget, depth + 1) : undefined;
    if (found) return [`.${key}${found[0]}`, found[1]];
  }
  return undefined;
}

/** Names what a resource holds that a save, a checkpoint or a hash will refuse, such as a `Set` or a `Map`. */
export class ResourceCheck {
  readonly #state: WorldState;
  readonly #warnings: Warnings;

  constructor(state: WorldState, warnings: Warnings) {
    this.#state = state;
    this.#warnings = warnings;
  }

  afterGameCode(): void {
    this.#look(QUICK_LOOK, this.#warnings.culprit);
  }

  afterStep(): void {
    // The limit ends the look at a cycle, or at a web of objects that share their parts.
    if (this.#state.tick % STEPS_BETWEEN_FULL_LOOKS === 0)
      this.#look(1_000_000, 'In one of the latest steps');
  }

  #look(most: number, culprit: string): void {
    for (const [{ name, local }, value] of this.#state.resources.values) {
      const found = local ? undefined : findUnsavable(value, { left: most });
      if (!found) continue;
      const [path, object] = found;
      const what = '$slot' in object ? 'a live row' : `a ${object.constructor?.name}`;
      const fix =
        '$slot' in object ? 'keep a copy, { ...row }, or its entity' : 'use an array or a plain object';
      this.#warnings.warn(
        `resource ${name}`,
        `The resource ${name} holds ${what} at ${name}${path}, so the game cannot be saved, hashed or rolled back; ` +
          `${fix}, or define the resource with { local: true }.`,
        culprit,
      );
    }
  }
}
