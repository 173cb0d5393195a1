import { Parent, Position, Rotation, Scale } from '../../components/index.ts';
import { cos, type Entity, sin, slotOf, type World, wrapAngle } from '../../src/index.ts';
import { type ComponentStore, storeOf } from '../../src/plugin-kit/index.ts';

const { fround } = Math;

/** A position, angle and scale. */
export type Pose = Omit<Parent, 'entity'>;

export const newPose = (): Pose => ({ x: 0, y: 0, angle: 0, scaleX: 1, scaleY: 1 });

/** Works out children's poses from their parents', and writes the values that differ. */
export class ChildPoses {
  readonly #world: World;
  readonly #offset: ComponentStore<typeof Parent.fields>;
  readonly #position: ComponentStore<typeof Position.fields>;
  readonly #rotation: ComponentStore<typeof Rotation.fields>;
  readonly #scale: ComponentStore<typeof Scale.fields>;
  readonly #scratch = newPose();

  constructor(world: World) {
    this.#world = world;
    this.#offset = storeOf(world, Parent);
    this.#position = storeOf(world, Position);
    this.#rotation = storeOf(world, Rotation);
    this.#scale = storeOf(world, Scale);
  }

  /** Poses a child. Returns whether it has moved or turned. */
  update(child: Entity, parent: Entity): boolean {
    return this.write(child, this.addOffset(child, this.read(parent, this.#scratch)));
  }

  /** Sets `out` to an entity's pose, with the defaults for any component that it lacks. */
  read(entity: Entity, out: Pose): Pose {
    const slot = slotOf(entity);
    const [isPlaced, isScaled] = [this.#position.has(slot), this.#scale.has(slot)];
    out.x = isPlaced ? this.#position.columns.x[slot] : 0;
    out.y = isPlaced ? this.#position.columns.y[slot] : 0;
    out.angle = this.#rotation.has(slot) ? this.#rotation.columns.angle[slot] : 0;
    out.scaleX = isScaled ? this.#scale.columns.x[slot] : 1;
    out.scaleY = isScaled ? this.#scale.columns.y[slot] : 1;
    return out;
  }

  /** Turns the pose of a child's parent into that of the child, in place. */
  addOffset(child: Entity, pose: Pose): Pose {
    const slot = slotOf(child);
    const offset = this.#offset.columns;
    const { angle, scaleX, scaleY } = pose;
    const across = offset.x[slot] * scaleX;
    const down = offset.y[slot] * scaleY;
    const c = cos(angle);
    const s = sin(angle);
    // In a mirror, turns go the other way.
    const sum = scaleX * scaleY < 0 ? angle - offset.angle[slot] : angle + offset.angle[slot];
    pose.x = fround(pose.x + across * c - down * s);
    pose.y = fround(pose.y + across * s + down * c);
    pose.angle = fround(Math.abs(sum) > Math.PI ? wrapAngle(sum) : sum);
    pose.scaleX = fround(scaleX * offset.scaleX[slot]);
    pose.scaleY = fround(scaleY * offset.scaleY[slot]);
    return pose;
  }

  /** Returns whether the child has moved or turned. */
  write(child: Entity, pose: Pose): boolean {
    this.#writeScale(child, pose);
    const hasTurned = this.#writeAngle(child, pose);
    return this.#writePosition(child, pose) || hasTurned;
  }

  #writePosition(child: Entity, pose: Pose): boolean {
    const slot = slotOf(child);
    const isNew = !this.#position.has(slot);
    if (isNew) this.#world.add(child, Position());
    const { x, y } = this.#position.columns;
    if (!isNew && x[slot] === pose.x && y[slot] === pose.y) return false;
    x[slot] = pose.x;
    y[slot] = pose.y;
    this.#position.markChanged(slot);
    return true;
  }

  #writeAngle(child: Entity, pose: Pose): boolean {
    const slot = slotOf(child);
    if (!this.#rotation.has(slot)) this.#world.add(child, Rotation());
    const { angle } = this.#rotation.columns;
    if (angle[slot] === pose.angle) return false;
    angle[slot] = pose.angle;
    this.#rotation.markChanged(slot);
    return true;
  }

  #writeScale(child: Entity, pose: Pose): void {
    const slot = slotOf(child);
    if (!this.#scale.has(slot)) {
      // Drawing is cheaper while nothing has a Scale.
      if (pose.scaleX === 1 && pose.scaleY === 1) return;
      this.#world.add(child, Scale());
    }
    const { x, y } = this.#scale.columns;
    if (x[slot] === pose.scaleX && y[slot] === pose.scaleY) return;
    x[slot] = pose.scaleX;
    y[slot] = pose.scaleY;
    this.#scale.markChanged(slot);
  }
}
