import { Body, Sleeping, Velocity } from '../../../components/index.ts';
import { type Entity, Local, type Query, type World } from '../../../src/index.ts';
import { type ComponentStore, storeOf } from '../../../src/plugin-kit/index.ts';
import { ComponentWatch } from '../component-watch.ts';
import type { EngineWorld, Moves } from '../engine/engine.ts';
import { bodiesUnder } from './bodies-under.ts';
import { type BodyTable, NO_BODY } from './body-table.ts';

/** Keeps the `Sleeping` tag and the engine in agreement. */
export class Sleep {
  readonly sleepers: Query;
  readonly #world: World;
  readonly #engine: EngineWorld;
  readonly #table: BodyTable;
  readonly #pixelsPerMeter: number;
  readonly #tags: ComponentStore<typeof Sleeping.fields>;
  readonly #watch: ComponentWatch;
  readonly #changed = new Set<number>();

  constructor(world: World, engine: EngineWorld, table: BodyTable, pixelsPerMeter: number) {
    this.#world = world;
    this.#engine = engine;
    this.#table = table;
    this.#pixelsPerMeter = pixelsPerMeter;
    this.sleepers = world.query(Sleeping);
    this.#tags = storeOf(world, Sleeping);
    this.#watch = new ComponentWatch(world, this.sleepers, Sleeping);
    this.#accept();
  }

  /** Whether an entity has a body that the engine does not work on. */
  isResting(entity: Entity): boolean {
    if (this.#table.handleOf(entity) === NO_BODY) return false;
    return this.sleepers.has(entity) || this.#world.get(entity, Body).type === 'static';
  }

  /** The sleepers that a static body will wake by appearing where its components say. Changes nothing. */
  sleepersUnder(entity: Entity): Entity[] {
    const world = this.#world;
    if (!world.has(entity, Body) || world.has(entity, Local)) return [];
    const { type, sensor, layer, mask } = world.get(entity, Body);
    if (type !== 'static' || sensor) return [];
    return bodiesUnder(world, entity, this.#engine.bodies, this.#pixelsPerMeter)
      .map((handle) => this.#table.entityOf(handle))
      .filter((other) => {
        if (!this.sleepers.has(other) || !world.has(other, Body)) return false;
        const body = world.get(other, Body);
        return (
          body.type === 'dynamic' && !body.sensor && (body.layer & mask) !== 0 && (body.mask & layer) !== 0
        );
      });
  }

  /** Takes the tag from an entity, if it has one. `push` then wakes its body. */
  wake(entity: Entity): boolean {
    if (!this.sleepers.has(entity)) return false;
    this.#world.remove(entity, Sleeping);
    return true;
  }

  wakeAll(entities: readonly Entity[]): void {
    if (entities.length > 0 && this.sleepers.size > 0) for (const entity of entities) this.wake(entity);
  }

  /** Wakes the bodies that have lost their tag. */
  push(): void {
    this.#watch.collect(this.#changed);
    if (this.#changed.size === 0) return;
    for (const slot of this.#changed) {
      const entity = this.#world.entityAt(slot);
      const handle = this.#table.handleOf(entity);
      if (handle === NO_BODY || this.sleepers.has(entity)) continue;
      const { x, y, angular } = this.#world.get(entity, Velocity);
      this.#engine.bodies.setVelocity(handle, x / this.#pixelsPerMeter, y / this.#pixelsPerMeter, angular);
    }
  }

  /** Tags the bodies that fell asleep in a step, and takes the tag from those that moved. */
  pull({ count, bodies, asleep }: Moves): void {
    const hasSleepers = this.sleepers.size > 0;
    const { slots } = this.#table;
    for (let index = 0; index < count; index++) {
      if (asleep[index]) this.#world.add(this.#table.entityOf(bodies[index]), Sleeping());
      else if (hasSleepers && this.#tags.has(slots[bodies[index]]))
        this.wake(this.#table.entityOf(bodies[index]));
    }
    this.#accept();
  }

  /** Returns a function that puts back which tags have been seen. */
  snapshot(): () => void {
    return this.#watch.snapshot();
  }

  #accept(): void {
    this.#watch.collect(this.#changed);
    if (this.#changed.size > 0) this.#changed.clear();
  }
}
