import type { Body } from 'planck';
import { cos, sin, type Vector } from '../../../src/index.ts';
import type { JointDefinition } from '../engine/engine.ts';

/** The private fields in which Planck's solver keeps a body while it works. */
interface SolverBody {
  readonly c_position: { readonly c: { x: number; y: number }; a: number };
  readonly c_velocity: { readonly v: { x: number; y: number }; w: number };
  readonly m_invMass: number;
  readonly m_invI: number;
  getLocalCenter(): Vector;
}

const TURN = 2 * Math.PI;
const X_AXIS = { x: 1, y: 0 };
const ORIGIN = { x: 0, y: 0 };

/** One way in which a joint can move, as Planck's solver sees it. */
export class Coordinate {
  /** The distance, translation or angle, as last measured. */
  value = 0;
  /** The mass that resists a change of the value. */
  mass = 0;
  /** The mass that a spring is tuned to. As in Box2D, an angle's is about the centres of mass. */
  springMass = 0;
  private readonly kind: 'distance' | 'translation' | 'angle';
  private readonly joint: JointDefinition;
  private readonly a: SolverBody;
  private readonly b: SolverBody;
  // The Jacobian: a direction, and each body's lever arm about it.
  private x = 0;
  private y = 0;
  private armA = 1;
  private armB = 1;

  constructor(kind: 'distance' | 'translation' | 'angle', joint: JointDefinition, a: Body, b: Body) {
    this.kind = kind;
    this.joint = joint;
    this.a = a as unknown as SolverBody;
    this.b = b as unknown as SolverBody;
  }

  /** The reference angle, moved by whole turns to lie nearest the bodies' present angle. */
  nearestReference(): number {
    const reference = this.joint.referenceAngle ?? 0;
    return reference + TURN * Math.round((this.b.c_position.a - this.a.c_position.a - reference) / TURN);
  }

  /** Brings `value` and `mass` up to date with the bodies' poses. */
  measure(): void {
    const a = this.a;
    const b = this.b;
    if (this.kind === 'angle') this.value = b.c_position.a - a.c_position.a - this.nearestReference();
    else this.#measureLine();
    if (this.kind === 'angle' && this.joint.kind !== 'wheel') this.#measureHinge();
    const linear = (a.m_invMass + b.m_invMass) * (this.x * this.x + this.y * this.y);
    const inverse = linear + a.m_invI * this.armA * this.armA + b.m_invI * this.armB * this.armB;
    this.mass = inverse > 0 ? 1 / inverse : 0;
    const turning = a.m_invI + b.m_invI;
    this.springMass = this.kind === 'angle' && turning > 0 ? 1 / turning : this.mass;
  }

  /** How fast the value grows. */
  speed(): number {
    const a = this.a.c_velocity;
    const b = this.b.c_velocity;
    return this.x * (b.v.x - a.v.x) + this.y * (b.v.y - a.v.y) + this.armB * b.w - this.armA * a.w;
  }

  /** Applies an impulse that makes the value grow. */
  push(impulse: number): void {
    const a = this.a;
    const b = this.b;
    this.#spread(a.c_velocity.v, b.c_velocity.v, impulse);
    a.c_velocity.w -= a.m_invI * this.armA * impulse;
    b.c_velocity.w += b.m_invI * this.armB * impulse;
  }

  /** Moves the bodies so that the value grows by `change`. */
  shift(change: number): void {
    const a = this.a;
    const b = this.b;
    const amount = change * this.mass;
    this.#spread(a.c_position.c, b.c_position.c, amount);
    a.c_position.a -= a.m_invI * this.armA * amount;
    b.c_position.a += b.m_invI * this.armB * amount;
  }

  #spread(a: { x: number; y: number }, b: { x: number; y: number }, amount: number): void {
    a.x -= this.a.m_invMass * this.x * amount;
    a.y -= this.a.m_invMass * this.y * amount;
    b.x += this.b.m_invMass * this.x * amount;
    b.y += this.b.m_invMass * this.y * amount;
  }

  /**
   * Pairs each twist with the push at the hinge that keeps the anchors together. A twist alone would
   * need hundreds of passes to hold a small body on a long arm.
   */
  #measureHinge(): void {
    const a = this.a;
    const b = this.b;
    const p = turned(this.joint.anchorA, a.getLocalCenter(), a.c_position.a);
    const q = turned(this.joint.anchorB, b.getLocalCenter(), b.c_position.a);
    // How the anchors part under a push (a symmetric matrix), and under a twist.
    const xx = a.m_invMass + b.m_invMass + a.m_invI * p.y * p.y + b.m_invI * q.y * q.y;
    const yy = a.m_invMass + b.m_invMass + a.m_invI * p.x * p.x + b.m_invI * q.x * q.x;
    const xy = -a.m_invI * p.x * p.y - b.m_invI * q.x * q.y;
    const partX = -a.m_invI * p.y - b.m_invI * q.y;
    const partY = a.m_invI * p.x + b.m_invI * q.x;
    const determinant = xx * yy - xy * xy || 1;
    this.x = (xy * partY - yy * partX) / determinant;
    this.y = (xy * partX - xx * partY) / determinant;
    this.armA = 1 + p.x * this.y - p.y * this.x;
    this.armB = 1 + q.x * this.y - q.y * this.x;
  }

  #measureLine(): void {
    const { anchorA, anchorB, axis = X_AXIS } = this.joint;
    const a = this.a.c_position;
    const b = this.b.c_position;
    const leverA = turned(anchorA, this.a.getLocalCenter(), a.a);
    const leverB = turned(anchorB, this.b.getLocalCenter(), b.a);
    const gapX = b.c.x + leverB.x - a.c.x - leverA.x;
    const gapY = b.c.y + leverB.y - a.c.y - leverA.y;
    const length = Math.sqrt(gapX * gapX + gapY * gapY) || 1;
    const { x, y } =
      this.kind === 'distance' ? { x: gapX / length, y: gapY / length } : turned(axis, ORIGIN, a.a);
    this.value = gapX * x + gapY * y;
    this.x = x;
    this.y = y;
    this.armA = (leverA.x + gapX) * y - (leverA.y + gapY) * x;
    this.armB = leverB.x * y - leverB.y * x;
  }
}

/** The vector from `origin` to `point`, turned by an angle. */
function turned(point: Vector, origin: Vector, angle: number): Vector {
  const x = point.x - origin.x;
  const y = point.y - origin.y;
  const cosine = cos(angle);
  const sine = sin(angle);
  return { x: cosine * x - sine * y, y: sine * x + cosine * y };
}
