import {
  type BegunTouch,
  type BodyHandle,
  type BodySettings,
  type EngineWorld,
  type JointDefinition,
  type JointHandle,
  MOVE_STRIDE,
  type ShapeDefinition,
  type StepResult,
  type Touch,
} from '../engine/engine.ts';
import { PLAIN_BODY } from '../engine/plain-body.ts';
import { holds } from './expectations.ts';
import { box } from './shapes.ts';

/** The length of the checks' steps, in seconds. */
export const DT = 1 / 60;

interface Motion {
  x: number;
  y: number;
  angle: number;
  vx: number;
  vy: number;
  spin: number;
  asleep: boolean;
}

/** A body as the engine last reported it. */
export interface Tracked extends Motion {
  readonly handle: BodyHandle;
}

/** Where a body starts and how it differs from a plain dynamic one. */
export type Start = Partial<Motion & BodySettings>;

/** Drives an engine world, and knows of it only what its steps report, as the plugin does. */
export class Scene {
  readonly world: EngineWorld;
  /** Every touch reported so far. */
  readonly begun: BegunTouch[] = [];
  readonly ended: Touch[] = [];
  /** The bodies reported by the last step. */
  readonly moved = new Set<Tracked>();
  readonly #bodies = new Map<BodyHandle, Tracked>();

  constructor(world: EngineWorld) {
    this.world = world;
  }

  add(shapes: ShapeDefinition | ShapeDefinition[], start: Start = {}): Tracked {
    const { x = 0, y = 0, angle = 0, vx = 0, vy = 0, spin = 0, asleep = false, ...settings } = start;
    const handle = this.world.bodies.create({
      position: { x, y },
      angle,
      settings: { ...PLAIN_BODY, ...settings },
      shapes: [shapes].flat(),
      asleep,
    });
    holds(Number.isInteger(handle) && handle >= 0, `The handle ${handle} is not a whole number.`);
    holds(!this.#bodies.has(handle), `The handle ${handle} was given to two living bodies.`);
    if (vx || vy || spin) this.world.bodies.setVelocity(handle, vx, vy, spin);
    const body = { handle, x, y, angle, vx, vy, spin, asleep };
    this.#bodies.set(handle, body);
    return body;
  }

  /** A static slab whose top is at y = 0. */
  addGround(friction = 0): Tracked {
    return this.add(box(100, 20, { friction }), { y: -10, type: 'static' });
  }

  /** Joins two bodies, by default at their origins. */
  join(kind: JointDefinition['kind'], a: Tracked, b: Tracked, more?: Partial<JointDefinition>): JointHandle {
    const origin = { x: 0, y: 0 };
    return this.world.joints.create({
      kind,
      a: a.handle,
      b: b.handle,
      anchorA: origin,
      anchorB: origin,
      ...more,
    });
  }

  /** A static body with no shape at the world's origin, to hang things from. */
  addPivot(): Tracked {
    return this.add([], { type: 'static' });
  }

  remove(body: Tracked): void {
    this.world.bodies.destroy(body.handle);
    this.#bodies.delete(body.handle);
  }

  clear(): void {
    this.world.clear();
    this.#bodies.clear();
  }

  /** Runs `count` steps, and calls `after` with the seconds gone by after each. */
  step(count = 1, after?: (time: number) => void): void {
    for (let index = 1; index <= count; index++) {
      this.#record(this.world.step(DT));
      after?.(index * DT);
    }
  }

  /** The seconds that one swing of `value` about zero takes, averaged over `count` steps. */
  period(count: number, value: () => number): number {
    const crossings: number[] = [];
    let last = value();
    this.step(count, (time) => {
      const now = value();
      if (last > 0 && now <= 0) crossings.push(time - (DT * now) / (now - last));
      last = now;
    });
    holds(crossings.length > 1, `It did not swing to and fro within ${count} steps.`);
    return (crossings[crossings.length - 1] - crossings[0]) / (crossings.length - 1);
  }

  #record({ moves, begun, ended }: StepResult): void {
    this.moved.clear();
    for (let index = 0; index < moves.count; index++) {
      const body = this.#bodies.get(moves.bodies[index]);
      holds(body !== undefined, `A move names the body ${moves.bodies[index]}, which does not exist.`);
      const [x, y, angle, vx, vy, spin] = moves.values.subarray(index * MOVE_STRIDE);
      this.moved.add(Object.assign(body, { x, y, angle, vx, vy, spin, asleep: moves.asleep[index] === 1 }));
    }
    this.begun.push(...structuredClone(begun));
    this.ended.push(...structuredClone(ended));
  }
}
