import type { Vector } from 'bolide';

/** The length of a step, in seconds. */
export const DT = 1 / 60;

/** Bolide's default, and about the scale that Matter is tuned for. The other engines work in metres. */
export const PIXELS_PER_METER = 50;

/** Where a body is, and which way it faces. */
export interface Pose extends Vector {
  readonly angle: number;
}

/** A solid outline, centred on its body's origin unless a box says otherwise. */
export type Shape =
  | { readonly kind: 'circle'; readonly radius: number }
  | { readonly kind: 'polygon'; readonly sides: number; readonly radius: number }
  | { readonly kind: 'box'; readonly width: number; readonly height: number; readonly center: Vector };

/** One body as it starts. */
export interface BodyPlan {
  readonly isStatic: boolean;
  readonly pose: Pose;
  readonly velocity: Vector & { readonly angular: number };
  /** Several are all boxes. Only a static body may have none. */
  readonly shapes: readonly Shape[];
  readonly material: { readonly density: number; readonly friction: number; readonly restitution: number };
}

/** A hinge between two bodies, named by index. Both start unturned. */
export interface HingePlan {
  readonly a: number;
  readonly b: number;
  /** In the world. */
  readonly anchor: Vector;
  readonly motor?: { readonly speed: number; readonly maxTorque: number };
}

/** A physics scene, as every engine is given it. Units are metres, kilograms, seconds and radians, with y down. */
export interface Layout {
  readonly gravity: number;
  readonly canSleep: boolean;
  /** Whether bodies meet, or pass through each other. */
  readonly collides: boolean;
  readonly bodies: readonly BodyPlan[];
  readonly hinges: readonly HingePlan[];
  /** How many bodies a sound engine keeps in place. Left out, the subjects are held to each other. */
  readonly expected?: number;
  /** How many of the bodies are where they should be after this long. */
  countInPlace(poses: readonly Pose[], seconds: number): number;
}

/** Box2D's default material, which its standard scenes use. */
export const PLAIN_MATERIAL: BodyPlan['material'] = { density: 1, friction: 0.6, restitution: 0 };

/** The pull in Box2D's standard scenes. */
export const GRAVITY = 10;

/** A dynamic body of the plain material, unturned and at rest. */
export const bodyAt = (x: number, y: number, ...shapes: Shape[]): BodyPlan => ({
  isStatic: false,
  pose: { x, y, angle: 0 },
  velocity: { x: 0, y: 0, angular: 0 },
  shapes,
  material: PLAIN_MATERIAL,
});

/** A box around a point of its body. */
export const box = (width: number, height: number, x = 0, y = 0): Shape => ({
  kind: 'box',
  width,
  height,
  center: { x, y },
});

/** A hinge's anchor in the frame of its body `a`, and in that of `b`. */
export const anchorsOf = ({ bodies }: Pick<Layout, 'bodies'>, { a, b, anchor }: HingePlan): Vector[] =>
  [bodies[a].pose, bodies[b].pose].map(({ x, y }) => ({ x: anchor.x - x, y: anchor.y - y }));
