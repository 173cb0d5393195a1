import { checkRange } from '../world/check-arguments.ts';
import type { FixedClock } from './fixed-clock.ts';
import type { Entry, Schedule } from './schedule.ts';
import type { System, SystemStatus } from './system.ts';

/** The running order of a game's systems, and the controls of its clock. */
export class Ticker {
  readonly #schedule: Schedule;
  readonly #clock: FixedClock;

  /** @internal */
  constructor(schedule: Schedule, clock: FixedClock) {
    this.#schedule = schedule;
    this.#clock = clock;
  }

  /** Adds a system, and returns a function that removes it. Added during a step, it starts with the next. */
  add(system: System): () => void {
    return this.#schedule.add(system, false);
  }

  /** Adds a system that is removed once it has run. */
  addOnce(system: System): () => void {
    return this.#schedule.add(system, true);
  }

  /** Removes a system, or all of that name, at once. Returns whether there was any. */
  remove(system: System | string): boolean {
    const entries = this.#find(system);
    for (const entry of entries) this.#schedule.remove(entry);
    return entries.length > 0;
  }

  /** Switches a system, or all of that name, on or off. It keeps its place in the order. */
  enable(system: System | string, enabled = true): void {
    const entries = this.#find(system);
    if (entries.length === 0) {
      const known = this.systems.map(({ name }) => name).join(', ') || 'none';
      const name = typeof system === 'string' ? system : system.name;
      throw new Error(`System "${name}" is not on the ticker; its systems are: ${known}.`);
    }
    for (const entry of entries) entry.enabled = enabled;
  }

  /** The systems in running order, with their times. */
  get systems(): readonly SystemStatus[] {
    return this.#schedule.entries;
  }

  /** Fixed steps in a second of game time. */
  get stepRate(): number {
    return this.#clock.stepRate;
  }

  /** Frames a second, measured over the last half second. */
  get fps(): number {
    return this.#clock.fps;
  }

  /** Game seconds for each real second, from 0 to 100. It changes how often steps run, never their length. */
  get speed(): number {
    return this.#clock.speed;
  }

  set speed(speed: number) {
    this.#clock.speed = checkRange('ticker.speed', speed, 0, 100);
  }

  /** While paused, frames are still drawn but run no steps. `game.step()` still does. */
  get paused(): boolean {
    return this.#clock.paused;
  }

  set paused(paused: boolean) {
    this.#clock.paused = paused;
  }

  /** The most frames a second. The default, 0, sets no cap. */
  get maxFps(): number {
    return this.#clock.cap.fps;
  }

  set maxFps(fps: number) {
    this.#clock.cap.fps = checkRange('ticker.maxFps', fps, 0, 1000);
  }

  /**
   * The most real time that one frame makes up for, in seconds. The default is 0.1: below ten frames a second
   * the game slows down, rather than falling ever further behind.
   */
  get maxCatchUp(): number {
    return this.#clock.maxCatchUp;
  }

  set maxCatchUp(seconds: number) {
    this.#clock.maxCatchUp = checkRange('ticker.maxCatchUp', seconds, 0.001, 10);
  }

  /** The real time, in seconds, that frames have not made up for since the game began. `TimeDropped` tells of each loss. */
  get droppedTime(): number {
    return this.#clock.droppedInAll;
  }

  #find(system: System | string): Entry[] {
    return this.#schedule.entries.filter((entry) => entry.system === system || entry.name === system);
  }
}
