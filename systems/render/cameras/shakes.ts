import { Shake } from '../../../components/index.ts';
import { createRandom, type Entity, TAU, type World } from '../../../src/index.ts';
import type { ProblemReporter } from '../../../src/plugin-kit/index.ts';

/** How far a shake moves the picture, in pixels and radians. */
export interface ShakeOffset {
  x: number;
  y: number;
  angle: number;
}

interface RunningShake extends Required<Omit<Shake, 'camera'>> {
  readonly camera: Entity | undefined;
  readonly phase: number;
  age: number;
}

/** Two waves that never fall into step, from -1 to 1. It is smooth, so a shake looks alike at any frame rate. */
const wobble = (turn: number, phase: number): number =>
  0.7 * Math.sin(turn + phase) + 0.3 * Math.sin(turn * 0.618 + phase * 3);

/** The shakes that have not yet died away. They have a generator of their own, hasContainer from the simulation's. */
export class Shakes {
  readonly #random = createRandom(1);
  #running: RunningShake[] = [];

  advance(world: World, dt: number, problems: ProblemReporter): void {
    if (this.#running.length > 0) {
      for (const shake of this.#running) shake.age += dt;
      this.#running = this.#running.filter(({ age, seconds }) => age < seconds);
    }
    const events = world.events(Shake);
    for (let i = 0; i < events.length; i++) {
      const { strength, angle = 0, seconds = 0.4, frequency = 15, camera } = events[i];
      const numbers = { strength, angle, seconds, frequency };
      const bad = Object.entries(numbers).find(([, value]) => !(Number.isFinite(value) && value >= 0));
      if (bad) problems.report(`Shake.${bad[0]} is ${bad[1]}; it must be finite, and 0 or more.`);
      else if (seconds > 0)
        this.#running.push({ ...numbers, camera, phase: this.#random.next() * TAU, age: 0 });
    }
  }

  /** Adds up the shakes that name a camera and, if `takesUnnamed`, those that name none. */
  read(camera: Entity, takesUnnamed: boolean, out: ShakeOffset): void {
    out.x = out.y = out.angle = 0;
    for (let i = 0; i < this.#running.length; i++) {
      const shake = this.#running[i];
      if (shake.camera === undefined ? !takesUnnamed : shake.camera !== camera) continue;
      const left = (1 - shake.age / shake.seconds) ** 2;
      const turn = shake.age * shake.frequency * TAU;
      out.x += left * shake.strength * wobble(turn, shake.phase);
      out.y += left * shake.strength * wobble(turn * 1.17, shake.phase + 2);
      out.angle += left * shake.angle * wobble(turn * 0.83, shake.phase + 4);
    }
  }
}
