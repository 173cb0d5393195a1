import { Position } from '../../components/index.ts';
import { type Entity, slotOf, type World } from '../../src/index.ts';
import { type ComponentStore, storeOf } from '../../src/plugin-kit/index.ts';
import type { RenderApi } from '../render/index.ts';

/** Finds where a point on an entity is drawn in this frame, without allocating. The answer is left in `x` and `y`. */
export class DrawnPoint {
  x = 0;
  y = 0;
  /** Where the entity itself is drawn. */
  readonly pose = { x: 0, y: 0, angle: 0, scaleX: 1, scaleY: 1 };
  readonly #world: World;
  readonly #poses: RenderApi['poses'];
  readonly #position: ComponentStore<typeof Position.fields>;

  constructor(world: World, render: RenderApi) {
    this.#world = world;
    this.#poses = render.poses;
    this.#position = storeOf(world, Position);
  }

  /** Returns false if the entity is dead or has no `Position`. The point is then taken as it is. */
  find(entity: Entity, x: number, y: number): boolean {
    const { pose } = this;
    const slot = slotOf(entity);
    if (!this.#position.has(slot) || !this.#world.isAlive(entity)) {
      this.x = pose.x = x;
      this.y = pose.y = y;
      return false;
    }
    const isCentre = x === 0 && y === 0;
    if (isCentre) this.#poses.readPosition(slot, pose);
    else this.#poses.read(slot, pose);
    this.x = pose.x;
    this.y = pose.y;
    if (isCentre) return true;
    const along = Math.cos(pose.angle);
    const across = Math.sin(pose.angle);
    this.x += x * pose.scaleX * along - y * pose.scaleY * across;
    this.y += x * pose.scaleX * across + y * pose.scaleY * along;
    return true;
  }
}
