import { isBuiltIn, type Store, type WorldState } from '../../src/for-plugins.ts';
import type { AnyComponent, Component, Fields, Values, World } from '../../src/index.ts';
import { type ChangeTracker, entityLabel, trackChanges } from '../../src/plugin-kit/index.ts';
import { ENTITY_RULES, type EntityRule, type EntityView } from './entity-rules.ts';
import { type NeededPlugins, needsPlugin } from './needed-plugins.ts';
import type { Warnings } from './warnings.ts';

/** What matters here of a tween as the tweens plugin keeps it. */
interface StoredTween {
  readonly component: string;
  readonly yoyo: boolean;
  readonly from: Readonly<Record<string, number>>;
  readonly to: Readonly<Record<string, number>>;
}

interface Watched {
  readonly store: Store;
  readonly changes: ChangeTracker;
  readonly rules: readonly EntityRule[];
}

/**
 * Looks at each entity that a system has changed. A fault is named only if it is still there when the step or frame
 * ends, since another system may finish what the first one began.
 */
export class EntityCheck {
  readonly #world: World;
  readonly #state: WorldState;
  readonly #warnings: Warnings;
  readonly #plugins: NeededPlugins;
  /** Only stores that exist are used. Making one could clash with a game's own component of the same name. */
  readonly #watched = new Map<AnyComponent, Watched>();
  /** By rule and slot, the system that first broke it. */
  readonly #suspects = new Map<EntityRule, Map<number, string>>();
  readonly #reported = new Set<EntityRule>();
  #slot = 0;
  readonly #view: EntityView = {
    has: (component) => this.#watched.get(component)?.store.members.has(this.#slot) ?? false,
    get: <F extends Fields>(component: Component<F>) =>
      this.#watched.get(component)?.store.read(this.#slot) as Values<F>,
    tweenedTo: ({ name }) => {
      const store = this.#state.storage.storeNamed('CosmeticTweens');
      if (!store?.members.has(this.#slot)) return undefined;
      const { list = [] } = store.read(this.#slot) as { list?: readonly StoredTween[] };
      const last = list.findLast(({ component }) => component === name);
      return last?.yoyo ? last.from : last?.to;
    },
  };

  constructor(world: World, state: WorldState, warnings: Warnings, plugins: NeededPlugins) {
    this.#world = world;
    this.#state = state;
    this.#warnings = warnings;
    this.#plugins = plugins;
  }

  /** Notes the faults in what has changed since the last call, as the running system's. */
  collect(): void {
    const { stores } = this.#state.storage;
    for (let index = this.#watched.size; index < stores.length; index++) this.#watch(stores[index]);
    for (const { store, changes, rules } of this.#watched.values()) {
      if (rules.length === 0 && !store.isExposed) continue;
      const slots = changes.take();
      if (slots.length === 0) continue;
      if (store.isExposed) this.#checkValues(store, slots);
      for (const rule of rules) if (!this.#reported.has(rule)) this.#apply(rule, slots);
    }
  }

  /** Warns of the faults that are still there. */
  report(): void {
    for (const [rule, culprits] of this.#suspects) {
      for (const [slot, culprit] of culprits) {
        const fault = this.#faultAt(rule, slot);
        if (!fault) continue;
        this.#warnings.warn(fault, `Entity ${this.#labelAt(slot)} ${fault}`, culprit);
        this.#reported.add(rule);
        break;
      }
    }
    this.#suspects.clear();
  }

  #watch(store: Store): void {
    const { component } = store;
    const rules = ENTITY_RULES.filter(({ watch }) => watch.includes(component));
    if (isBuiltIn(component) && needsPlugin(component.name)) {
      const what = component.name.endsWith('Tweens') ? 'a tween' : `the component ${component.name}`;
      rules.push({
        watch: [component],
        find: ({ has }) => {
          const advice = has(component) && this.#plugins.adviceFor(component.name);
          return advice ? `has ${what}, ${advice}` : false;
        },
      });
    }
    this.#watched.set(component, { store, changes: trackChanges(this.#world, [component]), rules });
  }

  #apply(rule: EntityRule, slots: Readonly<Int32Array>): void {
    for (let index = 0; index < slots.length; index++) {
      if (!this.#faultAt(rule, slots[index])) continue;
      const culprits = this.#suspects.get(rule) ?? new Map<number, string>();
      if (!culprits.has(slots[index])) culprits.set(slots[index], this.#warnings.culprit);
      this.#suspects.set(rule, culprits);
    }
  }

  #faultAt(rule: EntityRule, slot: number): string | false {
    this.#slot = slot;
    return rule.find(this.#view);
  }

  /** Raw writes are the only ones that nothing has checked. */
  #checkValues({ schema, members, columns }: Store, slots: Readonly<Int32Array>): void {
    const { storage } = this.#state;
    for (const { name, index, codec, rule } of schema.fields) {
      const kind = `value ${schema.name}.${name}`;
      if (codec.kind === 'interned' || this.#warnings.has(kind)) continue;
      for (const slot of slots) {
        if (!members.has(slot)) continue;
        const stored = columns[index][slot];
        const decoded = codec.decode(stored, storage.table);
        // A position past the end of a list of names decodes as the last of them.
        const value = codec.isPlain || codec.encode(decoded, storage.table) === stored ? decoded : stored;
        if (codec.accepts(value) && (rule?.(value as never) ?? true) === true) continue;
        try {
          schema.checkField(name, value, this.#world.entityAt(slot), storage);
        } catch (error) {
          const advice = 'Writes to a column are not checked; mend the write, or use a row.';
          this.#warnings.warn(kind, `${(error as Error).message} ${advice}`);
        }
        break;
      }
    }
  }

  #labelAt(slot: number): string {
    return entityLabel(this.#world, this.#world.entityAt(slot));
  }
}
