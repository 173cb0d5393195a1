import { Position, Projectile, Rotation } from '../../../components/index.ts';
import { type Entity, NO_ENTITY, type Query, type World } from '../../../src/index.ts';
import { type ChangeTracker, storeOf, trackChanges } from '../../../src/plugin-kit/index.ts';

/** Where each shot was before anything moved it in this step, by slot. */
export class StartPoses {
  x: Float32Array = new Float32Array(0);
  y: Float32Array = new Float32Array(0);
  angle: Float32Array = new Float32Array(0);
  readonly #world: World;
  readonly #shots: Query;
  readonly #turning: Query;
  readonly #position;
  readonly #rotation;
  readonly #members: ChangeTracker;
  /** The shot that was in each slot, as the slot may change hands. */
  readonly #owners: Entity[] = [];
  #revision = 0;

  constructor(world: World, shots: Query) {
    this.#world = world;
    this.#shots = shots;
    this.#turning = world.query(Projectile, Rotation);
    this.#position = storeOf(world, Position);
    this.#rotation = storeOf(world, Rotation);
    this.#members = trackChanges(world, [shots]);
  }

  /** Whether the shots are still the very ones that were recorded, so that there is no need to ask `has`. */
  get hasAll(): boolean {
    return this.#shots.revision === this.#revision;
  }

  /** False for a shot that has come since. */
  has(slot: number): boolean {
    return this.#owners[slot] === this.#world.entityAt(slot);
  }

  /** There must be at least one shot. */
  record(): void {
    const world = this.#world;
    const { slots, revision } = this.#shots;
    this.#revision = revision;
    while (this.#owners.length < world.extent) this.#owners.push(NO_ENTITY);
    for (const slot of this.#members.take()) {
      const entity = world.entityAt(slot);
      this.#owners[slot] = this.#shots.has(entity) ? entity : NO_ENTITY;
    }
    if (this.x.length < world.extent)
      [this.x, this.y, this.angle] = [0, 1, 2].map(() => new Float32Array(2 * world.extent));

    // One copy of the whole stretch is quicker than picking the shots out of it.
    const [first, end] = [slots[0], slots[slots.length - 1] + 1];
    const { x, y } = this.#position.columns;
    this.x.set(x.subarray(first, end), first);
    this.y.set(y.subarray(first, end), first);
    const angles = this.angle.fill(0, first, end);
    const { angle } = this.#rotation.columns;
    const turning = this.#turning.slots;
    for (let index = 0; index < turning.length; index++) angles[turning[index]] = angle[turning[index]];
  }
}
