import type { Trail, WrapArea } from '../../components/index.ts';
import { type Entity, NO_ENTITY } from '../../src/index.ts';
import { shortWay } from '../wrap/index.ts';
import type { DrawnPoint } from './drawn-point.ts';
import type { Strip } from './strip-batches.ts';
import { StripLook, type StripRecords } from './strip-records.ts';

/** A trail keeps about this many points at most, and takes none in less than the shortest interval, in seconds. */
const MOST_POINTS = 128;
const SHORTEST_INTERVAL = 1 / 90;
const EXPIRED_AT_ONCE = 8;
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
  look: StripLook;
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
    this.look = new StripLook(style);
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
    const { time, shiftX, shiftY } = this.#frame;
    if (isInWorld && (shiftX !== 0 || shiftY !== 0)) this.#shift(shiftX, shiftY);
    if (this.entity !== NO_ENTITY) this.#grow(area);
    const oldest = time - this.style.seconds;
    this.#expire(oldest);
    for (let at = this.#points.length - STRIDE; at >= 0; at -= STRIDE) {
      if (this.#points[at + 2] > oldest) at = this.#writeStretch(records, area, at);
    }
  }

  /** Writes the points from one back to a gap or the end. Returns the index of the last. */
  #writeStretch(records: StripRecords, { width, height }: WrapArea, newest: number): number {
    const points = this.#points;
    const { time } = this.#frame;
    const perSecond = 1 / this.style.seconds;
    let x = points[newest];
    let y = points[newest + 1];
    let age = (time - points[newest + 2]) * perSecond;
    records.begin(newest / STRIDE + 1);
    records.add(x, y, age);
    let at = newest;
    while (at > 0 && age < 1 && !Number.isNaN(points[at - 1])) {
      at -= STRIDE;
      const next = (time - points[at + 2]) * perSecond;
      // The last piece shrinks, so that the end moves smoothly.
      const share = next > 1 ? (1 - age) / (next - age) : 1;
      x += shortWay(points[at] - x, width) * share;
      y += shortWay(points[at + 1] - y, height) * share;
      age = Math.min(next, 1);
      records.add(x, y, age);
    }
    records.end(this.look);
    return at;
  }

  /** Drops the points that are no longer drawn, once there are enough of them to be worth moving the rest. */
  #expire(oldest: number): void {
    const points = this.#points;
    const count = STRIDE * EXPIRED_AT_ONCE;
    // Of two neighbours, at most one is a gap.
    const isExpired =
      points.length > count + STRIDE && (points[count + 2] <= oldest || points[count + STRIDE + 2] <= oldest);
    if (isExpired) points.splice(0, count);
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
