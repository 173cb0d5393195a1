import { Position, Rotation, WrapArea } from '../../../components/index.ts';
import { type AnyComponent, type Entity, magnitude, type World, wrapAngle } from '../../../src/index.ts';
import { wrapPoint, wrappedOffset } from '../../wrap/index.ts';

/** Seconds in which an error on screen falls to about a third. */
export const FADE_SECONDS = 0.1;

export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly angle: number;
}

const NONE: Pose = { x: 0, y: 0, angle: 0 };

/** Where an entity is and how it is turned, with 0 for what it lacks. */
export const poseOf = (world: World, entity: Entity): Pose => ({
  ...NONE,
  ...(world.has(entity, Position) && world.get(entity, Position)),
  ...(world.has(entity, Rotation) && world.get(entity, Rotation)),
});

/** The gap between where an entity is shown and where it is now predicted, which closes over a few steps. */
export class ErrorSmoothing {
  readonly #snapDistance: number;
  #gap = NONE;

  constructor(snapDistance: number) {
    this.#snapDistance = snapDistance;
  }

  clear(): void {
    this.#gap = NONE;
  }

  /** The prediction has moved from one pose to another. Returns false if that is too far to glide. */
  add(area: WrapArea, before: Pose, after: Pose): boolean {
    const { x, y } = wrappedOffset(area, after, before);
    const gap = this.#gap;
    this.#gap = { x: gap.x + x, y: gap.y + y, angle: wrapAngle(gap.angle + before.angle - after.angle) };
    if (magnitude(this.#gap) <= this.#snapDistance) return true;
    this.clear();
    return false;
  }

  /** Closes the gap a little, and moves an entity off its predicted pose by what is left. */
  apply(world: World, entity: Entity, predicted: readonly AnyComponent[], dt: number): void {
    const left = FADE_SECONDS / (FADE_SECONDS + dt);
    const gap = { x: this.#gap.x * left, y: this.#gap.y * left, angle: this.#gap.angle * left };
    this.#gap = gap;
    const { x, y, angle } = poseOf(world, entity);
    const place = wrapPoint(world.resource(WrapArea), { x: x + gap.x, y: y + gap.y });
    for (const init of [Position(place), Rotation({ angle: wrapAngle(angle + gap.angle) })]) {
      if (predicted.includes(init.component) && world.has(entity, init.component)) world.set(entity, init);
    }
  }
}
