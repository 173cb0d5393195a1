/**
 * A joint is an entity of its own. It takes hold of its bodies as they stand at its first step: anchors and axes are
 * in the world at that moment, and angles and travel count from there.
 */
import { data, type ValueOf, type Vector } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { finite, notNegative } from './rules.ts';

const point = (value: Vector | null): true | string =>
  value === null || (Number.isFinite(value.x) && Number.isFinite(value.y)) || 'it needs a finite x and y';

const direction = (value: Vector): true | string =>
  (value !== null && point(value) === true && (value.x !== 0 || value.y !== 0)) ||
  'it needs a finite x and y, not both 0';

const ENDS = {
  a: 'entity',
  b: 'entity',
  /** Whether the two bodies still collide with each other. */
  collide: 'bool',
} as const;

const ANCHORED = {
  ...ENDS,
  /** Where the bodies are joined, in the world. By default the position of `b`. */
  anchor: data<Vector | null>(null),
} as const;

const SPRING = {
  /** How often the spring swings in a second, whatever the masses; 0 is no spring. */
  frequency: 'f32',
  /** 0 swings for ever, and 1 just fails to overshoot. */
  dampingRatio: 'f32',
} as const;

const LIMITS = {
  /** The least angle, travel or length. By default there is no limit. */
  lower: 'f32',
  /** The most. */
  upper: 'f32',
} as const;

const TURNING_MOTOR = {
  /** In radians a second, clockwise. */
  motorSpeed: 'f32',
  /** In kg·px²/s². 0, the default, is no motor. */
  maxMotorTorque: 'f32',
} as const;

const SLIDING_MOTOR = {
  /** In pixels a second. */
  motorSpeed: 'f32',
  /** In kg·px/s². 0, the default, is no motor. */
  maxMotorForce: 'f32',
} as const;

const SPRING_RULES = { frequency: notNegative, dampingRatio: notNegative };
const TURNING_RULES = { ...SPRING_RULES, motorSpeed: finite, maxMotorTorque: notNegative };
const SLIDING_RULES = { ...SPRING_RULES, motorSpeed: finite, maxMotorForce: notNegative };
const UNLIMITED = { lower: -Infinity, upper: Infinity };

/** Keeps a point of each body at a distance: a rod; with a `frequency` a spring; with an `upper` limit a rope. */
export const DistanceJoint = defineComponent(
  'DistanceJoint',
  {
    ...ENDS,
    /** The end on `a`, in the world. By default its position. */
    anchorA: data<Vector | null>(null),
    /** The end on `b`, in the world. By default its position. */
    anchorB: data<Vector | null>(null),
    /** In pixels. 0, the default, is the distance at which the ends stand. */
    length: 'f32',
    ...SPRING,
    ...LIMITS,
    ...SLIDING_MOTOR,
  },
  UNLIMITED,
  { rules: { anchorA: point, anchorB: point, length: notNegative, ...SLIDING_RULES } },
);
export type DistanceJoint = ValueOf<typeof DistanceJoint>;

/** A hinge. Its limits are in radians, from -π to π. */
export const RevoluteJoint = defineComponent(
  'RevoluteJoint',
  { ...ANCHORED, ...SPRING, ...LIMITS, ...TURNING_MOTOR },
  UNLIMITED,
  { rules: { anchor: point, ...TURNING_RULES } },
);
export type RevoluteJoint = ValueOf<typeof RevoluteJoint>;

/** A slider: `b` moves along an axis fixed to `a`, and does not turn against it. Its limits are in pixels. */
export const PrismaticJoint = defineComponent(
  'PrismaticJoint',
  {
    ...ANCHORED,
    /** A direction in the world, +x by default. */
    axis: data<Vector>({ x: 1, y: 0 }),
    ...SPRING,
    ...LIMITS,
    ...SLIDING_MOTOR,
  },
  UNLIMITED,
  { rules: { anchor: point, axis: direction, ...SLIDING_RULES } },
);
export type PrismaticJoint = ValueOf<typeof PrismaticJoint>;

/** Holds two bodies together. With a `frequency` it bends like a spring. */
export const WeldJoint = defineComponent(
  'WeldJoint',
  { ...ANCHORED, ...SPRING },
  {},
  { rules: { anchor: point, ...SPRING_RULES } },
);
export type WeldJoint = ValueOf<typeof WeldJoint>;

/** The wheel `b` turns freely, on a spring along an axis fixed to the chassis `a`. Its limits are in pixels. */
export const WheelJoint = defineComponent(
  'WheelJoint',
  {
    ...ANCHORED,
    /** The direction of the suspension in the world, +y by default. */
    axis: data<Vector>({ x: 0, y: 1 }),
    ...SPRING,
    ...LIMITS,
    ...TURNING_MOTOR,
  },
  { frequency: 4, dampingRatio: 0.7, ...UNLIMITED },
  { rules: { anchor: point, axis: direction, ...TURNING_RULES } },
);
export type WheelJoint = ValueOf<typeof WheelJoint>;

/**
 * Where a joint has taken hold, in the frames of its bodies. Physics adds it at the joint's first step, and again
 * when the joint's bodies, anchors or axis change. Remove it to take hold afresh.
 */
export const JointFrame = defineComponent('JointFrame', {
  a: 'entity',
  b: 'entity',
  /** The anchor in the frame of `a`. */
  ax: 'f32',
  ay: 'f32',
  /** The anchor in the frame of `b`. */
  bx: 'f32',
  by: 'f32',
  /** The angle of `b` less that of `a`. */
  angle: 'f32',
  /** The angle of the axis in the frame of `a`. */
  axis: 'f32',
  /** The distance between the anchors. */
  length: 'f32',
  /** The anchors and axis that it was worked out from. */
  source: 'string',
});
export type JointFrame = ValueOf<typeof JointFrame>;
