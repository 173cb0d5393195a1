import { Body, Position, Rotation, Velocity } from '../../../components/index.ts';
import { type AnyComponent, type Entity, Local, type Query, type World } from '../../../src/index.ts';
import { entityLabel, type ProblemReporter } from '../../../src/plugin-kit/index.ts';
import { BodyError } from './body-error.ts';

/** Gives each body the components that hold its state, and reports the entities that cannot be bodies. */
export class RequiredComponents {
  readonly #world: World;
  readonly #withoutRotation: Query;
  readonly #withoutVelocity: Query;
  readonly #local: Query;
  readonly #withoutPosition: Query;

  constructor(world: World) {
    this.#world = world;
    this.#withoutRotation = world.query({ all: [Body, Position], none: [Rotation, Local] });
    this.#withoutVelocity = world.query({ all: [Body, Position], none: [Velocity, Local] });
    this.#local = world.query(Body, Local);
    this.#withoutPosition = world.query({ all: [Body], none: [Position, Local] });
  }

  update(problems: ProblemReporter): void {
    const world = this.#world;
    // Without these, a body's angle and speed would live only in the engine, and be lost in a swap or a save.
    if (this.#withoutRotation.size > 0)
      for (const entity of this.#withoutRotation) world.add(entity, Rotation());
    if (this.#withoutVelocity.size > 0)
      for (const entity of this.#withoutVelocity) world.add(entity, Velocity());
    if (this.#local.size + this.#withoutPosition.size === 0) return;
    for (const entity of [...this.#local, ...this.#withoutPosition]) {
      const fault = this.#local.has(entity)
        ? 'is Local, so it cannot have a Body, which would push the shared simulation; remove one of the two'
        : 'has a Body but no Position; give it one';
      problems.report(new BodyError(entity, `Entity ${entityLabel(world, entity)} ${fault}.`));
    }
  }

  /** Says when an entity will get a component that it lacks, if it will. */
  explain(entity: Entity, component: AnyComponent): string | undefined {
    const isDue =
      (component === Rotation && this.#withoutRotation.has(entity)) ||
      (component === Velocity && this.#withoutVelocity.has(entity));
    return isDue
      ? `a body gets one in its first physics step. To use it sooner, spawn it with ${component.name}()`
      : undefined;
  }
}
