import { Body, Parent, Position, Projectile, Velocity } from '../../components/index.ts';
import type { WorldState } from '../../src/for-plugins.ts';
import type { AnyComponent, Entity, World } from '../../src/index.ts';
import { entityLabel } from '../../src/plugin-kit/index.ts';
import type { NeededPlugins } from './needed-plugins.ts';
import type { Warnings } from './warnings.ts';

const KIND = 'plugin Velocity';
/** A game may move things by a system of its own, which can be paused for a while. */
const STILL_STEPS = 30;

/** Names a `Velocity` that moves nothing. It needs `motion()` only if the game does not apply it itself. */
export class VelocityCheck {
  readonly #world: World;
  readonly #state: WorldState;
  readonly #warnings: Warnings;
  readonly #plugins: NeededPlugins;
  #suspect: { entity: Entity; x: number; y: number; steps: number } | undefined;
  /** Whether the game has been seen to move such an entity. */
  #isApplied = false;

  constructor(world: World, state: WorldState, warnings: Warnings, plugins: NeededPlugins) {
    this.#world = world;
    this.#state = state;
    this.#warnings = warnings;
    this.#plugins = plugins;
  }

  afterStep(): void {
    if (
      this.#isApplied ||
      this.#warnings.has(KIND) ||
      this.#plugins.has('motion') ||
      !this.#plugins.runsRules
    )
      return;
    const world = this.#world;
    if (!this.#suspect || !this.#shouldMove(this.#suspect.entity)) {
      this.#suspect = undefined;
      const slots = this.#membersOf(Velocity)?.list() ?? [];
      const entity = Array.from(slots, (slot) => world.entityAt(slot)).find((each) => this.#shouldMove(each));
      if (entity) this.#suspect = { entity, ...world.get(entity, Position), steps: 0 };
      return;
    }
    const { entity, x, y } = this.#suspect;
    const now = world.get(entity, Position);
    this.#isApplied = now.x !== x || now.y !== y;
    if (this.#isApplied || ++this.#suspect.steps < STILL_STEPS) return;
    this.#warnings.warn(
      KIND,
      `Entity ${entityLabel(world, entity)} has a Velocity but has not moved; add motion() from 'bolide/motion' to ` +
        'plugins, or give it a Body.',
      'No system moves it',
    );
  }

  #shouldMove(entity: Entity): boolean {
    const has = (component: AnyComponent): boolean =>
      this.#membersOf(component) !== undefined && this.#world.has(entity, component);
    if (has(Body) || has(Projectile) || has(Parent) || !has(Position) || !has(Velocity)) return false;
    const { x, y } = this.#world.get(entity, Velocity);
    return Math.abs(x) + Math.abs(y) >= 1;
  }

  #membersOf(component: AnyComponent): { list(): Int32Array } | undefined {
    return this.#state.storage.usedStore(component)?.members;
  }
}
