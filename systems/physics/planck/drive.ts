import type { TimeStep } from 'planck';
import { clamp } from '../../../src/for-plugins.ts';
import type { JointSettings } from '../engine/engine.ts';
import type { Coordinate } from './coordinate.ts';

/** How far past a limit counts as on it, and the most that one pass corrects; metres or radians. */
const SLOP = 0.005;
const MAX_CORRECTION = 0.15;

/**
 * A limit, a motor and a spring on one coordinate of a joint. Each of Planck's joints lacks some of
 * the three, so all get them from here, with the meaning they have in Box2D.
 */
export class Drive {
  settings: JointSettings = {};
  private readonly coordinate: Coordinate;
  private readonly rest: number;
  // Impulses so far in this step; they are also the first guess for the next.
  private spring = 0;
  private motor = 0;
  private lower = 0;
  private upper = 0;
  private springBias = 0;
  private springShare = 0;

  /** The spring pulls the coordinate to `rest`. */
  constructor(coordinate: Coordinate, rest: number) {
    this.coordinate = coordinate;
    this.rest = rest;
  }

  start({ dt, dtRatio }: TimeStep): void {
    const { limit, motor, spring } = this.settings;
    this.spring *= spring?.hertz ? dtRatio : 0;
    this.motor *= motor ? dtRatio : 0;
    this.lower *= limit ? dtRatio : 0;
    this.upper *= limit ? dtRatio : 0;
    if (!limit && !motor && !spring) return;
    const coordinate = this.coordinate;
    coordinate.measure();
    coordinate.push(this.spring + this.motor + this.lower - this.upper);
    if (!spring?.hertz) return;
    const omega = 2 * Math.PI * spring.hertz;
    const phase = omega * dt;
    // Looking half a step ahead loses as little energy as Box2D's four sub-steps do. A stiff
    // spring must look further to stay stable.
    const damping = 2 * spring.dampingRatio + phase * clamp(phase / 2, 0.5, 1);
    this.springBias = (omega / damping) * (coordinate.value - this.rest);
    const firmness = phase * damping * coordinate.springMass;
    this.springShare = firmness > 0 ? firmness / (coordinate.mass + firmness) : 0;
  }

  solveVelocity({ dt }: TimeStep): void {
    const { limit, motor, spring } = this.settings;
    const coordinate = this.coordinate;
    const { mass, value } = coordinate;
    if (spring?.hertz) {
      const share = this.springShare;
      const impulse = -share * mass * (coordinate.speed() + this.springBias) - (1 - share) * this.spring;
      this.spring += impulse;
      coordinate.push(impulse);
    }
    if (motor) {
      const most = motor.maxForce * dt;
      const total = clamp(this.motor + mass * (motor.speed - coordinate.speed()), -most, most);
      coordinate.push(total - this.motor);
      this.motor = total;
    }
    if (limit) {
      // The joint may use up the room left before each end, and no more.
      const below = Math.max(0, value - limit.lower) / dt;
      const lower = Math.max(0, this.lower - mass * (below + coordinate.speed()));
      coordinate.push(lower - this.lower);
      this.lower = lower;
      const above = Math.max(0, limit.upper - value) / dt;
      const upper = Math.max(0, this.upper - mass * (above - coordinate.speed()));
      coordinate.push(this.upper - upper);
      this.upper = upper;
    }
  }

  /** Moves the bodies back within the limit, and says whether they were there already. */
  solvePosition(): boolean {
    const { limit } = this.settings;
    if (!limit) return true;
    const coordinate = this.coordinate;
    coordinate.measure();
    const error = clamp(coordinate.value, limit.lower, limit.upper) - coordinate.value;
    coordinate.shift(clamp(error, -MAX_CORRECTION, MAX_CORRECTION));
    return Math.abs(error) <= SLOP;
  }
}
