import { type PoseOffsets, poseOffsetsOf } from '../../../components/for-plugins.ts';
import { Position, Rotation } from '../../../components/index.ts';
import type { World } from '../../../src/index.ts';
import {
  type ChangeTracker,
  type ComponentStore,
  storeOf,
  trackChanges,
} from '../../../src/plugin-kit/index.ts';
import { DataTexture } from '../data-texture.ts';

/** Every slot's x, y and angle at one moment, as one texel each. They include the offsets that smooth a correction. */
export class PoseBuffer {
  readonly texture = new DataTexture(4);
  /** The slots that may differ from the world. */
  readonly changes: ChangeTracker;
  readonly #world: World;
  readonly #position: ComponentStore<typeof Position.fields>;
  readonly #rotation: ComponentStore<typeof Rotation.fields>;
  readonly #offsets: PoseOffsets;
  /** The slots that may hold an offset. */
  readonly #shifted = new Set<number>();

  constructor(world: World) {
    this.#offsets = poseOffsetsOf(world);
    this.#world = world;
    this.#position = storeOf(world, Position);
    this.#rotation = storeOf(world, Rotation);
    this.changes = trackChanges(world, [Position, Rotation]);
  }

  /** Makes the buffer equal to the world, by copying the slots that have changed since the last call. */
  capture(): void {
    this.#captureChanges();
    if (this.#shifted.size + this.#offsets.size === 0) return;
    this.texture.reserve(this.#world.extent);
    for (const slot of this.#offsets.keys()) this.#shifted.add(slot);
    for (const slot of this.#shifted) {
      this.captureSlot(slot);
      if (!this.#offsets.has(slot)) this.#shifted.delete(slot);
    }
  }

  #captureChanges(): void {
    const ranges = this.changes.takeRanges();
    if (ranges.length === 0) return;
    const { texture } = this;
    texture.reserve(this.#world.extent);
    const { x, y } = this.#position.columns;
    const { angle } = this.#rotation.columns;
    for (let i = 0; i < ranges.length; i += 2) {
      const end = ranges[i + 1];
      const first = interleave(texture.floats, x, y, angle, ranges[i], end);
      if (first < end) texture.touchRange(first, end);
    }
  }

  /** Whether a slot holds the pose that it has in the world. */
  isCurrent(slot: number): boolean {
    const { floats } = this.texture;
    const { x, y } = this.#position.columns;
    const { angle } = this.#rotation.columns;
    const at = slot * 4;
    const offset = this.#offsets.size > 0 ? this.#offsets.get(slot) : undefined;
    if (!offset)
      return floats[at] === x[slot] && floats[at + 1] === y[slot] && floats[at + 2] === angle[slot];
    return (
      floats[at] === Math.fround(x[slot] + offset.x) &&
      floats[at + 1] === Math.fround(y[slot] + offset.y) &&
      floats[at + 2] === Math.fround(angle[slot] + offset.angle)
    );
  }

  /** Copies one slot from the world. */
  captureSlot(slot: number): void {
    const { x, y } = this.#position.columns;
    const { angle } = this.#rotation.columns;
    const offset = this.#offsets.size > 0 ? this.#offsets.get(slot) : undefined;
    if (offset) {
      this.#shifted.add(slot);
      this.write(slot, x[slot] + offset.x, y[slot] + offset.y, angle[slot] + offset.angle);
    } else this.write(slot, x[slot], y[slot], angle[slot]);
  }

  write(slot: number, x: number, y: number, angle: number): void {
    const { floats } = this.texture;
    const at = slot * 4;
    if (floats[at] === x && floats[at + 1] === y && floats[at + 2] === angle) return;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = angle;
    this.texture.touch(slot);
  }
}

/** Returns the first slot that differed, or `end`. A system that marks every entity need not have moved any. */
function interleave(
  out: Float32Array,
  x: Float32Array,
  y: Float32Array,
  angle: Float32Array,
  start: number,
  end: number,
): number {
  let first = start;
  while (
    first < end &&
    out[first * 4] === x[first] &&
    out[first * 4 + 1] === y[first] &&
    out[first * 4 + 2] === angle[first]
  )
    first++;
  for (let slot = first, at = first * 4; slot < end; slot++, at += 4) {
    out[at] = x[slot];
    out[at + 1] = y[slot];
    out[at + 2] = angle[slot];
  }
  return first;
}
