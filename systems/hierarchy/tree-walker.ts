import { Parent } from '../../components/index.ts';
import { type AnyComponent, Local, NO_ENTITY, type Query, slotOf, type World } from '../../src/index.ts';
import {
  type ChangeTracker,
  type ComponentStore,
  storeOf,
  trackChanges,
} from '../../src/plugin-kit/index.ts';
import type { ChildIndex } from './child-index.ts';
import { cycleError, localParentError } from './link-errors.ts';

const [CLEAN, DIRTY, ON_PATH, LISTED, REFUSED] = [0, 1, 2, 3, 4];

/** With more changed slots than this for each child, listing every child is quicker than reading the changes. */
const CHANGES_A_CHILD = 32;

/** Lists the children that a change affects: those that have changed, and all descendants of whatever has. */
export class TreeWalker {
  /** The slots that the last `walk` found: ascending, except that a parent comes before its children. */
  readonly slots: number[] = [];
  /** Why the last `walk` refused a link, if it did. That child and its descendants are not listed. */
  error: Error | undefined;
  readonly changes: ChangeTracker;
  readonly #world: World;
  readonly #index: ChildIndex;
  readonly #parents: ComponentStore<typeof Parent.fields>;
  readonly #local: ComponentStore<typeof Local.fields>;
  readonly #children: Query;
  readonly #added = new Set<number>();
  readonly #dirty: number[] = [];
  readonly #path: number[] = [];
  #states = new Uint8Array(0);

  /** Besides `components`, it follows `Parent`, spawning and despawning. */
  constructor(world: World, index: ChildIndex, components: readonly AnyComponent[]) {
    this.#world = world;
    this.#index = index;
    this.#parents = storeOf(world, Parent);
    this.#local = storeOf(world, Local);
    this.#children = world.query(Parent);
    this.changes = trackChanges(world, [Parent, world.query({}), ...components]);
  }

  /** Makes the next `walk` count a slot as changed. */
  add(slot: number): void {
    this.#added.add(slot);
  }

  /** Lists what is affected by the changes since the last call. */
  walk(): readonly number[] {
    const dirty = this.#findDirty();
    const states = this.#states;
    this.error = undefined;
    this.slots.length = 0;
    for (let at = 0; at < dirty.length; at++) if (states[dirty[at]] === DIRTY) this.#list(dirty[at]);
    for (let at = 0; at < dirty.length; at++) states[dirty[at]] = CLEAN;
    return this.slots;
  }

  #findDirty(): readonly number[] {
    const { extent } = this.#world;
    const dirty = this.#dirty;
    if (this.#states.length < extent) this.#states = new Uint8Array(extent * 2);
    this.#index.update();
    dirty.length = 0;
    this.#markChanged();
    if (this.#added.size > 0) {
      for (const slot of this.#added) this.#mark(slot);
      this.#added.clear();
    }
    // The list grows as it is read, so depth costs no stack.
    for (let at = 0; at < dirty.length; at++) this.#markChildren(dirty[at]);
    // Orphans are despawned in this order, so it must not depend on the order of the index.
    return dirty.sort(ascending);
  }

  #markChanged(): void {
    const ranges = this.changes.takeRanges();
    let count = 0;
    for (let range = 0; range < ranges.length; range += 2) count += ranges[range + 1] - ranges[range];
    if (count > this.#children.size * CHANGES_A_CHILD) {
      for (const slot of this.#children.slots) this.#markChild(slot);
      return;
    }
    for (let range = 0; range < ranges.length; range += 2) {
      for (let slot = ranges[range], end = ranges[range + 1]; slot < end; slot++) this.#mark(slot);
    }
  }

  #mark(slot: number): void {
    if (this.#parents.has(slot)) this.#markChild(slot);
    else this.#markChildren(slot);
  }

  #markChildren(parent: number): void {
    const { firstChild, nextSibling } = this.#index;
    for (let slot = firstChild[parent]; slot > 0; slot = nextSibling[slot]) this.#markChild(slot);
  }

  #markChild(slot: number): void {
    if (this.#states[slot] !== CLEAN) return;
    this.#states[slot] = DIRTY;
    this.#dirty.push(slot);
  }

  /** Climbs to an ancestor that needs no more work, then lists the way back down. */
  #list(start: number): void {
    const world = this.#world;
    const states = this.#states;
    const path = this.#path;
    const parents = this.#parents.columns.entity;
    let result = LISTED;
    for (let slot = start; ; ) {
      states[slot] = ON_PATH;
      path.push(slot);
      const parent = parents[slot];
      if (parent === NO_ENTITY || !world.isAlive(parent)) break;
      const above = slotOf(parent);
      if (this.#local.has(above) && !this.#local.has(slot)) {
        this.error ??= localParentError(world, world.entityAt(slot), parent);
      } else if (states[above] === ON_PATH) {
        this.error ??= cycleError(world, world.entityAt(slot), parent);
      } else if (states[above] === DIRTY) {
        slot = above;
        continue;
      } else if (states[above] !== REFUSED) break;
      result = REFUSED;
      break;
    }
    for (let slot = path.pop(); slot !== undefined; slot = path.pop()) {
      states[slot] = result;
      if (result === LISTED) this.slots.push(slot);
      else this.add(slot);
    }
  }
}

const ascending = (a: number, b: number): number => a - b;
