import { Body, Position, Rotation, Velocity } from '../../../components/index.ts';
import { type Entity, Local, type Query, type World } from '../../../src/index.ts';
import { BodyError } from './body-error.ts';

/** Gives each body the components that hold its state, and names the entities that cannot be bodies. */
export class RequiredComponents {
  readonly #world: World;
  readonly #unturned: Query;
  readonly #unmoved: Query;
  readonly #local: Query;
  readonly #placeless: Query;
  #reported = new Set<Entity>();

  constructor(world: World) {
    this.#world = world;
    this.#unturned = world.query({ all: [Body, Position], none: [Rotation, Local] });
    this.#unmoved = world.query({ all: [Body, Position], none: [Velocity, Local] });
    this.#local = world.query(Body, Local);
    this.#placeless = world.query({ all: [Body], none: [Position, Local] });
  }

  /** Returns an error for each entity that is newly at fault. */
  update(): BodyError[] {
    // Without these, a body's angle and speed would live only in the engine, and be lost in a swap or a save.
    if (this.#unturned.size > 0) for (const entity of this.#unturned) this.#world.add(entity, Rotation());
    if (this.#unmoved.size > 0) for (const entity of this.#unmoved) this.#world.add(entity, Velocity());
    if (this.#local.size + this.#placeless.size + this.#reported.size === 0) return [];

    const faulty = [...this.#local, ...this.#placeless];
    const fresh = faulty.filter((entity) => !this.#reported.has(entity));
    this.#reported = new Set(faulty);
    return fresh.map((entity) => {
      const fault = this.#local.has(entity)
        ? 'is Local, so it cannot have a Body, which would push the shared simulation; remove one of the two'
        : 'has a Body but no Position; give it one';
      return new BodyError(entity, `Entity ${entity} ${fault}.`);
    });
  }
}
