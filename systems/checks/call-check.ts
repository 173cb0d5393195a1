import { isBuiltIn, type LiveQuery, type WorldState } from '../../src/for-plugins.ts';
import { type ComponentInit, type Entity, slotOf, type World } from '../../src/index.ts';
import { entityLabel } from '../../src/plugin-kit/index.ts';
import { intercept } from './intercept.ts';
import { type NeededPlugins, needsPlugin } from './needed-plugins.ts';
import type { Warnings } from './warnings.ts';

/** Names calls of the world's methods that run without an error but cannot do what was meant. */
export class CallCheck {
  readonly #world: World;
  readonly #state: WorldState;
  readonly #warnings: Warnings;
  readonly #undo: (() => void)[];
  /** The queries whose `slots` the running code has read. */
  readonly #listed = new Set<LiveQuery>();

  constructor(world: World, state: WorldState, warnings: Warnings, plugins: NeededPlugins) {
    this.#world = world;
    this.#state = state;
    this.#warnings = warnings;
    state.phase.onSlots = (query) => this.#listed.add(query as LiveQuery);
    this.#undo = [
      intercept(world, 'has', (entity, ...components) => this.#checkHas(entity, components)),
      intercept(world, 'commands', ({ name }) => this.#checkCommands(name)),
      intercept(state.random, 'next', () => this.#checkRandom()),
      intercept(world, 'spawn', (...inits) => this.#checkEntityFields(inits)),
      ...(['despawn', 'remove', 'get', 'edit'] as const).map((method) =>
        intercept(world, method, (...args) => this.#checkEntity(`world.${method}`, args[0])),
      ),
      ...(['add', 'set'] as const).map((method) =>
        intercept(world, method, (entity: Entity, ...inits: readonly ComponentInit[]) => {
          this.#checkEntity(`world.${method}`, entity);
          this.#checkEntityFields(inits);
        }),
      ),
      intercept(world, 'emit', (type) => {
        // Built-in events are not marked as such, but a game's own of one name would clash with them.
        const advice = needsPlugin(type?.name) && type.local && plugins.adviceFor(type.name);
        if (advice) warnings.warn(`plugin ${type.name}`, `The event ${type.name} was emitted, ${advice}`);
      }),
      intercept(world, 'resource', (resource) => {
        const advice = isBuiltIn(resource) && plugins.adviceFor(resource.name);
        if (advice) warnings.warn(`plugin ${resource.name}`, `A helper has used ${resource.name}, ${advice}`);
      }),
    ];
  }

  /** Call it whenever other code takes over. */
  forgetSlots(): void {
    if (this.#listed.size > 0) this.#listed.clear();
  }

  destroy(): void {
    this.#state.phase.onSlots = undefined;
    for (const undo of this.#undo) undo();
  }

  #checkHas(entity: Entity, components: readonly unknown[]): void {
    this.#checkEntity('world.has', entity);
    const [first, second] = components as { name?: string }[];
    if (typeof second !== 'function') return;
    this.#warnings.warn(
      `has ${this.#warnings.culprit}`,
      `world.has was asked whether entity ${entityLabel(this.#world, entity)} has ${first?.name} and ` +
        `${(second as { name: string }).name}, but it reads only the first component; call it once for each.`,
    );
  }

  #checkCommands(name: string): void {
    if (this.#state.phase.kind !== 'frame') return;
    this.#warnings.warn(
      `commands ${this.#warnings.culprit}`,
      `world.commands(${name}) was called in a frame, where it is always empty; read commands in a step.`,
    );
  }

  #checkRandom(): void {
    if (this.#state.phase.kind !== 'frame' || !this.#warnings.isGameCode) return;
    this.#warnings.warn(
      `random ${this.#warnings.culprit}`,
      'world.random was used in a frame, so the game now depends on its frame rate and will not replay; for effects, ' +
        'make another generator with createRandom(seed).',
    );
  }

  #checkEntityFields(inits: readonly ComponentInit[]): void {
    if (this.#listed.size === 0) return;
    for (const init of inits) {
      for (const [field, type] of Object.entries(init?.component?.fields ?? {})) {
        const value = type === 'entity' && Reflect.get(Object(init.values), field);
        if (value) this.#checkEntity(`${init.component.name}.${field}`, value);
      }
    }
  }

  /**
   * A slot is the same number as the handle of its first entity, which a game may rightly still hold. So it is taken
   * for a slot only where the running code has just been given it as one.
   */
  #checkEntity(taker: string, entity: Entity): void {
    const world = this.#world;
    if (this.#listed.size === 0 || typeof entity !== 'number' || world.isAlive(entity)) return;
    const slot = slotOf(entity);
    if (slot !== entity || !this.#warnings.isGameCode) return;
    if (![...this.#listed].some(({ members }) => members.has(slot))) return;
    this.#warnings.warn(
      `slot ${this.#warnings.culprit}`,
      `${taker} got the slot ${slot} in place of its entity, ${entityLabel(world, world.entityAt(slot))}; ` +
        'pass world.entityAt(slot).',
    );
  }
}
