import type { JointFrame } from '../../../components/index.ts';
import { clamp } from '../../../src/for-plugins.ts';
import { type Entity, polar, type World } from '../../../src/index.ts';
import { entityLabel } from '../../../src/plugin-kit/index.ts';
import { BodyError, checkField } from '../bodies/body-error.ts';
import type { JointDefinition, JointSettings } from '../engine/engine.ts';
import type { JointFields, JointKind } from './kinds.ts';

// In metres. Past the longest, a limit is as good as none.
const SHORTEST = 0.01;
const LONGEST = 100_000;
/** A hinge's angle is known only within a turn, so its limits must stop short of half of one. */
const WIDEST = 0.99 * Math.PI;
const MOST = 1e18;

/** A joint as its components describe it. */
export interface Joint {
  readonly world: World;
  readonly entity: Entity;
  readonly type: JointKind;
  readonly fields: JointFields;
}

/** What of a joint cannot change while it lives in an engine, apart from its bodies. */
export type JointGeometry = Omit<JointDefinition, keyof JointSettings | 'a' | 'b'>;

const checked = (
  { world, entity, type }: Joint,
  field: string,
  value: number,
  least: number,
  most: number,
): number => checkField(world, entity, `${type.component.name}.${field}`, value, least, most, 'a joint');

/** A joint's geometry in metres. Throws a `BodyError` if it is out of range. */
export function jointGeometry(joint: Joint, frame: JointFrame, pixelsPerMeter: number): JointGeometry {
  const most = LONGEST * pixelsPerMeter;
  const meters = (pixels: number): number => checked(joint, 'anchor', pixels, -most, most) / pixelsPerMeter;
  const length = checked(joint, 'length', joint.fields.length ?? 0, 0, most) || frame.length;
  return {
    kind: joint.type.kind,
    collide: joint.fields.collide,
    anchorA: { x: meters(frame.ax), y: meters(frame.ay) },
    anchorB: { x: meters(frame.bx), y: meters(frame.by) },
    length: Math.max(meters(length), SHORTEST),
    axis: polar(checked(joint, 'axis', frame.axis, -MOST, MOST)),
    referenceAngle: checked(joint, 'angle', frame.angle, -MOST, MOST),
  };
}

function checkHingeLimit({ world, entity }: Joint, field: string, angle: number, none: number): void {
  if (angle === none || Math.abs(angle) <= Math.fround(Math.PI)) return;
  throw new BodyError(
    entity,
    `RevoluteJoint.${field} is ${angle} on entity ${entityLabel(world, entity)}; give radians from -π to π.`,
  );
}

function limitOf(joint: Joint, pixelsPerMeter: number): JointSettings['limit'] {
  const { lower = -Infinity, upper = Infinity } = joint.fields;
  checked(joint, 'upper', upper, -Infinity, Infinity);
  checked(joint, 'lower', lower, -Infinity, upper);
  if (lower === -Infinity && upper === Infinity) return undefined;
  if (joint.type.kind === 'revolute') {
    checkHingeLimit(joint, 'lower', lower, -Infinity);
    checkHingeLimit(joint, 'upper', upper, Infinity);
    return { lower: clamp(lower, -WIDEST, WIDEST), upper: clamp(upper, -WIDEST, WIDEST) };
  }
  const least = joint.type.kind === 'distance' ? SHORTEST : -LONGEST;
  return {
    lower: clamp(lower / pixelsPerMeter, least, LONGEST),
    upper: clamp(upper / pixelsPerMeter, least, LONGEST),
  };
}

function motorOf(joint: Joint, pixelsPerMeter: number): JointSettings['motor'] {
  const { motorSpeed = 0, maxMotorForce = 0, maxMotorTorque = 0 } = joint.fields;
  const speed = checked(joint, 'motorSpeed', motorSpeed, -1e9, 1e9);
  const force = checked(joint, 'maxMotorForce', maxMotorForce, 0, MOST);
  const torque = checked(joint, 'maxMotorTorque', maxMotorTorque, 0, MOST);
  if (force > 0) return { speed: speed / pixelsPerMeter, maxForce: force / pixelsPerMeter };
  return torque > 0 ? { speed, maxForce: torque / (pixelsPerMeter * pixelsPerMeter) } : undefined;
}

/** A joint's limit, motor and spring in metres. Throws a `BodyError` if they are out of range. */
export function jointSettings(joint: Joint, pixelsPerMeter: number): JointSettings {
  const { kind } = joint.type;
  const limit = limitOf(joint, pixelsPerMeter);
  const motor = motorOf(joint, pixelsPerMeter);
  const hertz = checked(joint, 'frequency', joint.fields.frequency, 0, 1e6);
  const dampingRatio = checked(joint, 'dampingRatio', joint.fields.dampingRatio, 0, 1e6);
  // To an engine, a rope or a winch is a spring that does not pull; and a rigid axle is one with no travel.
  const isSlack = kind === 'distance' && (limit || motor);
  const isRigidAxle = kind === 'wheel' && hertz === 0 && !limit;
  return {
    limit: isRigidAxle ? { lower: 0, upper: 0 } : limit,
    motor,
    spring: hertz > 0 || isSlack ? { hertz, dampingRatio } : undefined,
  };
}
