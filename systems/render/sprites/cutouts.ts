import type { Bounds } from 'pixi.js';
import { Cutout, Outline, type Sprite } from '../../../components/index.ts';
import { lerp } from '../../../src/geometry/index.ts';
import type { ReadonlyColumns, Vector, World } from '../../../src/index.ts';
import { type ComponentStore, storeOf } from '../../../src/plugin-kit/index.ts';
import { ringsOf, triangulate } from '../outlines/triangulate.ts';
import { FRAME_TEXELS, type Frame, type Frames } from './frames.ts';
import { pivotX, pivotY } from './sprite-records.ts';

const FRAME_FLOATS = FRAME_TEXELS * 4;

/** The quads that draw one slot's part of a picture. Each lies in the table of frames as if it were a frame. */
export interface CutoutQuads {
  /** All that they were made from. */
  readonly key: string;
  readonly first: number;
  readonly count: number;
  /** The outline as it is drawn before `Scale`, and the distance to its farthest point. */
  readonly points: readonly Vector[];
  readonly reach: number;
}

/** The part of a convex polygon where `depth` is not negative. */
const clip = (polygon: readonly Vector[], depth: (point: Vector) => number): Vector[] =>
  polygon.flatMap((from, at) => {
    const to = polygon[(at + 1) % polygon.length];
    const [before, after] = [depth(from), depth(to)];
    const crossing = before < 0 !== after < 0 ? [lerp(from, to, before / (before - after))] : [];
    return before < 0 ? crossing : [from, ...crossing];
  });

/**
 * The table's floats for the part of a frame inside some rings, which are in pixels of the picture. `frame` is the
 * frame's own floats, and `shift` is added to each position.
 */
function quadFloats(rings: readonly (readonly Vector[])[], frame: Float32Array, shift: Vector): number[] {
  const [left, top, u, v, right, , rightU, rightV, , bottom, downU, downV] = frame;
  const cornerFloats = ({ x, y }: Vector): number[] => {
    const [across, down] = [(x - left) / (right - left), (y - top) / (bottom - top)];
    const uv = [
      u + (rightU - u) * across + (downU - u) * down,
      v + (rightV - v) * across + (downV - v) * down,
    ];
    return [x + shift.x, y + shift.y, ...uv];
  };
  const sides: ((point: Vector) => number)[] = [
    ({ x }) => x - left,
    ({ x }) => right - x,
    ({ y }) => y - top,
    ({ y }) => bottom - y,
  ];
  const [points, indices] = [rings.flat(), triangulate(rings)];
  const floats: number[] = [];
  for (let at = 0; at < indices.length; at += 3) {
    const triangle = indices.slice(at, at + 3).map((index) => points[index]);
    const polygon = sides.reduce(clip, triangle);
    for (let next = 1; next < polygon.length - 1; next += 2) {
      const corners = [polygon[0], polygon[next], polygon[next + 2] ?? polygon[next + 1], polygon[next + 1]];
      floats.push(...corners.flatMap(cornerFloats), ...frame.subarray(16));
    }
  }
  return floats;
}

/** Keeps the quads of each sprite that has a `Cutout` and an `Outline`. */
export class Cutouts {
  readonly #world: World;
  readonly #frames: Frames;
  readonly #cutout: ComponentStore<typeof Cutout.fields>;
  readonly #outline: ComponentStore<typeof Outline.fields>;
  readonly #held = new Map<number, CutoutQuads>();

  constructor(world: World, frames: Frames) {
    this.#world = world;
    this.#frames = frames;
    this.#cutout = storeOf(world, Cutout);
    this.#outline = storeOf(world, Outline);
  }

  /** Whether a slot was last drawn as a cutout. */
  has(slot: number): boolean {
    return this.#held.size > 0 && this.#held.has(slot);
  }

  /** Brings a slot's quads up to date. Returns undefined if it shows the whole frame. */
  update(slot: number, frame: Frame, sprite: ReadonlyColumns<typeof Sprite.fields>): CutoutQuads | undefined {
    if (!this.#cutout.has(slot) || !this.#outline.has(slot)) return void this.release(slot);
    const entity = this.#world.entityAt(slot);
    const { x, y, scaleX, scaleY } = this.#world.get(entity, Cutout);
    const [flipX, flipY] = [sprite.flipX[slot] ? -1 : 1, sprite.flipY[slot] ? -1 : 1];
    const pivot = { x: pivotX(frame, sprite.anchorX[slot]), y: pivotY(frame, sprite.anchorY[slot]) };
    const own = this.#frames.corners.floats.slice(
      frame.index * FRAME_FLOATS,
      (frame.index + 1) * FRAME_FLOATS,
    );
    const key = [
      this.#outline.columns.points[slot],
      x,
      y,
      scaleX,
      scaleY,
      flipX,
      flipY,
      pivot.x,
      pivot.y,
      own,
    ].join();
    const held = this.#held.get(slot);
    if (held?.key === key) return held;

    const shift = { x: (flipX * x) / scaleX, y: (flipY * y) / scaleY };
    const inPicture = (point: Vector): Vector => ({
      x: pivot.x + (flipX * point.x) / scaleX - shift.x,
      y: pivot.y + (flipY * point.y) / scaleY - shift.y,
    });
    const outline = this.#world.get(entity, Outline).points;
    const floats = quadFloats(
      ringsOf(outline).map((ring) => ring.map(inPicture)),
      own,
      shift,
    );
    const points = outline.map((point) => ({ x: point.x / scaleX, y: point.y / scaleY }));
    const reach = Math.max(...points.map((point) => Math.hypot(point.x, point.y)));
    this.release(slot);
    const quads = {
      key,
      first: this.#frames.addQuads(floats),
      count: floats.length / FRAME_FLOATS,
      points,
      reach,
    };
    this.#held.set(slot, quads);
    return quads;
  }

  /** Sets `out` to what a cutout covers in its own frame. */
  bounds(slot: number, out: Bounds): void {
    out.clear();
    for (const { x, y } of this.#held.get(slot)?.points ?? []) out.addFrame(x, y, x, y);
  }

  release(slot: number): void {
    if (!this.has(slot)) return;
    const { first, count } = this.#held.get(slot) as CutoutQuads;
    this.#frames.removeQuads(first, count);
    this.#held.delete(slot);
  }
}
