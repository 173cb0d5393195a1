import type { Entity, Vector } from 'bolide';
import type { Paths } from './behaviour.ts';
import { joinPoses, type Poses } from './poses.ts';
import { gapBetween } from './separation.ts';

const SAMPLES_A_SECOND = 30;

/** Two seconds before a parting, and three after it. */
const SAMPLES = { all: 150, after: 90 };

const MAX_PATHS = 10;

/** Keeps the poses of two games from the seconds around their parting, or else from the last seconds. */
export class PathRecorder {
  readonly #samples: (readonly [Poses, Poses])[] = [];
  readonly #spacing: number;
  #wanted = SAMPLES.after;

  constructor(stepRate: number) {
    this.#spacing = Math.ceil(stepRate / SAMPLES_A_SECOND);
  }

  update(first: Poses, second: Poses, haveParted: boolean): void {
    const isDue = this.#samples.length === 0 || first.tick % this.#spacing === 0;
    if (this.#wanted === 0 || !isDue) return;
    if (this.#samples.push([first, second]) > SAMPLES.all) this.#samples.shift();
    if (haveParted) this.#wanted--;
  }

  /**
   * The paths of `parted`, and of the entities that were farthest apart or else moved at all. A wrapping world is
   * unrolled around `centre`, so that its edge does not cut a parting in two.
   */
  result(parted: Entity | undefined, centre?: Vector): Paths {
    const samples = this.#samples;
    const interest = new Map<Entity, number>(parted === undefined ? [] : [[parted, Infinity]]);
    const note = (entity: Entity, value: number): void => {
      if (value > (interest.get(entity) ?? 0)) interest.set(entity, value);
    };
    samples.forEach(([a, b], index) => {
      joinPoses(a, b, (entity, i, j) => note(entity, i < 0 || j < 0 ? 0 : gapBetween(a, i, b, j)));
      const [before] = samples[Math.max(0, index - 1)];
      joinPoses(before, a, (entity, i, j) => {
        if (i >= 0 && j >= 0 && gapBetween(before, i, a, j) > 0) note(entity, Number.MIN_VALUE);
      });
    });
    const chosen = [...interest].sort((a, b) => b[1] - a[1]).slice(0, MAX_PATHS);
    const [first, second] = [0, 1].map((side) => samples.map((pair) => pair[side]));
    return {
      from: first[0].tick,
      to: first[first.length - 1].tick,
      entities: chosen.map(([entity]) => ({
        first: linesOf(entity, first, centre),
        second: linesOf(entity, second, centre),
      })),
    };
  }
}

/** Of the places that `value` stands for in a world of this `size`, the nearest to `centre`. */
function nearest(value: number, size: number, centre = value): number {
  return size > 0 ? value - size * Math.round((value - centre) / size) : value;
}

function linesOf(entity: Entity, samples: readonly Poses[], centre?: Vector): number[][] {
  const lines: number[][] = [];
  const isJump = (change: number, size: number): boolean => size > 0 && Math.abs(change) > size / 2;
  for (const { entities, x, y, width, height } of samples) {
    const row = entities.indexOf(entity);
    if (!Number.isFinite(x[row] + y[row])) continue;
    const place = [nearest(x[row], width, centre?.x), nearest(y[row], height, centre?.y)];
    const point = place.map((value) => Math.round(value * 10) / 10 + 0);
    const last = lines.at(-1)?.slice(-2);
    if (!last || isJump(point[0] - last[0], width) || isJump(point[1] - last[1], height)) lines.push(point);
    else lines[lines.length - 1].push(...point);
  }
  return lines;
}
