import type { Ack } from '../protocol/messages.ts';
import type { Update } from '../replication/snapshot-reader.ts';

/** An update, with how far it has got with this player's inputs. */
export interface AckedUpdate extends Update {
  readonly ack: Ack | undefined;
}

/** The most by which playback runs fast or slow to keep its distance: too little to see. */
const MOST_DRIFT = 0.1;
/** The change of pace for each step of distance too many, and the weight of a step in the mean distance. */
const [PULL, SMOOTHING] = [0.015, 0.05];
/** Seconds. Further behind than the first, playback skips; with no steps to play them, no more than the second is kept. */
const [MOST_LATE, MOST_KEPT] = [0.25, 1];

/** Plays updates back at an even pace, a little behind the newest, however unevenly they come. */
export class SnapshotBuffer {
  readonly #stepRate: number;
  readonly #leastDelay: number;
  #waiting: AckedUpdate[] = [];
  // All of these are in the server's steps.
  #now = 0;
  #applied = 0;
  #newest = 0;
  #delay = 0;
  #meanDistance = 0;

  constructor(delaySeconds: number, stepRate: number) {
    this.#stepRate = stepRate;
    this.#leastDelay = delaySeconds * stepRate;
  }

  /** The update that the present moment is on its way to. */
  get next(): Update | undefined {
    return this.#waiting[0];
  }

  /** How far it is there, from 0 to 1. */
  get share(): number {
    return this.next ? Math.max(0, this.#now - this.#applied) / (this.next.tick - this.#applied) : 0;
  }

  /** The time since the last update that was due. */
  get seconds(): number {
    return Math.max(0, this.#now - this.#applied) / this.#stepRate;
  }

  /** Starts again from a state of this tick. */
  reset(tick: number): void {
    this.#waiting = [];
    this.#applied = this.#newest = tick;
    this.#delay = this.#meanDistance = this.#leastDelay;
    this.#now = tick - this.#delay;
  }

  /** Takes in an update. Returns those that cannot wait for a step, as in a hidden tab. */
  put(update: AckedUpdate): AckedUpdate[] {
    const gap = update.tick - this.#newest;
    this.#waiting.push(update);
    if (gap <= 0) {
      // The server has loaded a save, or rolled back.
      const all = this.#waiting;
      this.reset(update.tick);
      return all;
    }
    this.#newest = update.tick;
    this.#delay = Math.max(this.#leastDelay, Math.min(1.5 * gap, MOST_KEPT * this.#stepRate));
    return this.#takeUpTo(update.tick - this.#delay - MOST_KEPT * this.#stepRate);
  }

  /** Moves on by a step, and returns the updates that have come due. */
  advance(): AckedUpdate[] {
    const distance = this.#newest - this.#now;
    if (distance > this.#delay + MOST_LATE * this.#stepRate) {
      this.#now = this.#newest - this.#delay;
      this.#meanDistance = this.#delay;
    } else {
      this.#meanDistance += (distance - this.#meanDistance) * SMOOTHING;
      const drift = Math.max(-MOST_DRIFT, Math.min(MOST_DRIFT, (this.#meanDistance - this.#delay) * PULL));
      this.#now = Math.min(this.#newest, this.#now + 1 + drift);
    }
    return this.#takeUpTo(this.#now);
  }

  #takeUpTo(tick: number): AckedUpdate[] {
    const due = this.#waiting.splice(0, this.#waiting.findLastIndex((each) => each.tick <= tick) + 1);
    this.#applied = due.at(-1)?.tick ?? this.#applied;
    return due;
  }
}
