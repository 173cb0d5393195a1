import type { Trail, WrapArea } from '../../components/index.ts';
import { type Entity, NO_ENTITY } from '../../src/index.ts';
import { shortWay } from '../wrap/index.ts';
import type { DrawnPoint } from './drawn-point.ts';
import type { Strip } from './strip-batches.ts';
import type { StripRecords } from './strip-records.ts';

/** A trail keeps about this many points at most, and takes none in less than the shortest interval, in seconds. */
const MOST_POINTS = 128;
const SHORTEST_INTERVAL = 1 / 90;
/** The numbers of a point: x, y, and its time. A time of NaN marks a gap. */
const STRIDE = 3;

/** What all trails share in a frame. */
export interface TrailFrame {
  /** Game time, in seconds. */
  time: number;
  /** A move of this many pixels since the last frame is a jump. */
  jump: number;
  /** What has been subtracted from world positions since the last frame. */
  shiftX: number;
  shiftY: number;
}

/** The places where an entity has been drawn. They are taken in frames, so a rollback does not disturb them. */
export class TrailStrip implements Strip {
  style: Trail;
  /** `NO_ENTITY` once the trail has stopped growing. */
  entity: Entity;
  /** Aborts when the scene that owns the trail leaves. */
  scene: AbortSignal | undefined;
  /** Oldest first. The last point follows the entity until it is an interval away from the one before. */
  readonly #points: number[] = [];
  readonly #frame: TrailFrame;
  readonly #point: DrawnPoint;
  #isCut = false;

  constructor(entity: Entity, style: Trail, frame: TrailFrame, point: DrawnPoint) {
    this.style = style;
    this.entity = entity;
    this.#frame = frame;
    this.#point = point;
  }

  /** Whether all of it has faded out. */
  get isOver(): boolean {
    return !(this.#frame.time - (this.#points.at(-1) ?? -Infinity) < this.style.seconds);
  }

  /** Leaves a gap before the next point. */
  cut(): void {
    this.#isCut = true;
  }

  clear(): void {
    this.#points.length = 0;
  }

  write(records: StripRecords, area: WrapArea, isInWorld: boolean): void {
    const points = this.#points;
    const { style } = this;
    const { time, shiftX, shiftY } = this.#frame;
    if (isInWorld && (shiftX !== 0 || shiftY !== 0)) this.#shift(shiftX, shiftY);
    if (this.entity !== NO_ENTITY) this.#grow(area);
    const oldest = time - style.seconds;
    let expired = 0;
    // One expired point stays, for the last piece to point at.
    while (expired + STRIDE < points.length && !(points[expired + STRIDE + 2] > oldest)) {
      if (points[expired + 2] > oldest) break;
      expired += STRIDE;
    }
    if (expired > 0) points.splice(0, expired);

    let x = 0;
    let y = 0;
    let isStart = true;
    for (let at = points.length - STRIDE; at >= 0; at -= STRIDE) {
      const born = points[at + 2];
      if (Number.isNaN(born) || (isStart && born <= oldest)) {
        isStart = true;
        continue;
      }
      if (isStart) {
        records.begin(style, at / STRIDE + 1);
        x = points[at];
        y = points[at + 1];
        isStart = false;
      } else {
        // The last piece shrinks, so that the end moves smoothly.
        const newer = points[at + STRIDE + 2];
        const share = born < oldest ? Math.max(0, (newer - oldest) / (newer - born)) : 1;
        x += shortWay(points[at] - x, area.width) * share;
        y += shortWay(points[at + 1] - y, area.height) * share;
      }
      records.add(x, y, Math.min(1, (time - born) / style.seconds));
    }
  }

  #grow({ width, height }: WrapArea): void {
    const points = this.#points;
    const point = this.#point;
    const { time, jump } = this.#frame;
    point.find(this.entity, this.style.x, this.style.y);
    const last = points.length - STRIDE;
    if (last >= 0) {
      const moveX = shortWay(point.x - points[last], width);
      const moveY = shortWay(point.y - points[last + 1], height);
      const interval = Math.max(SHORTEST_INTERVAL, this.style.seconds / MOST_POINTS);
      const isJump = this.#isCut || moveX * moveX + moveY * moveY >= jump * jump;
      const isAlone = last === 0 || Number.isNaN(points[last - 1]);
      const isRecent = points[last + 2] === time || points[last + 2] - points[last - 1] < interval;
      if (isJump ? isAlone : isRecent) points.length = last;
      else if (isJump) points.push(0, 0, Number.NaN);
    }
    this.#isCut = false;
    points.push(point.x, point.y, time);
  }

  #shift(x: number, y: number): void {
    for (let at = 0; at < this.#points.length; at += STRIDE) {
      this.#points[at] -= x;
      this.#points[at + 1] -= y;
    }
  }
}
