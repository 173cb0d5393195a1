import type { JointDefinition, JointSettings } from '../engine/engine.ts';
import type { JointRecord } from './ids.ts';
import type { Box2D } from './load.ts';

/** The names of Box2D's functions for each kind of joint. */
const NAMES = {
  distance: ['b2DistanceJoint', 'b2DistanceJoint_SetLengthRange', 'b2DistanceJoint_SetMaxMotorForce'],
  revolute: ['b2RevoluteJoint', 'b2RevoluteJoint_SetLimits', 'b2RevoluteJoint_SetMaxMotorTorque'],
  prismatic: ['b2PrismaticJoint', 'b2PrismaticJoint_SetLimits', 'b2PrismaticJoint_SetMaxMotorForce'],
  wheel: ['b2WheelJoint', 'b2WheelJoint_SetLimits', 'b2WheelJoint_SetMaxMotorTorque'],
} as const;

/** With a range of no width, a distance joint would ignore it and hold its length. */
const LEAST_RANGE = 1e-4;

/**
 * The angle from which Box2D is made to measure a hinge: the middle of its range. Box2D's angle jumps
 * at half a turn, and a limit near that jump would not hold.
 */
export function middleOf(kind: JointDefinition['kind'], { limit }: JointSettings): number {
  return kind === 'revolute' && limit ? (limit.lower + limit.upper) / 2 : 0;
}

/** Sets only what differs from the joint's last settings: some setters make the solver start cold. */
export function applySettings(b2: Box2D, record: JointRecord, { limit, motor, spring }: JointSettings): void {
  const { id, definition, settings: old } = record;
  if (definition.kind === 'weld') {
    b2.b2WeldJoint_SetAngularHertz(id, spring?.hertz ?? 0);
    b2.b2WeldJoint_SetAngularDampingRatio(id, spring?.dampingRatio ?? 0);
    return;
  }
  const [joint, setLimits, setMaxForce] = NAMES[definition.kind];
  if (!limit !== !old.limit) b2[`${joint}_EnableLimit`](id, Boolean(limit));
  if (limit && (limit.lower !== old.limit?.lower || limit.upper !== old.limit.upper)) {
    const least = definition.kind === 'distance' ? LEAST_RANGE : 0;
    const middle = middleOf(definition.kind, { limit });
    b2[setLimits](id, limit.lower - middle, Math.max(limit.upper, limit.lower + least) - middle);
  }
  if (!motor !== !old.motor) b2[`${joint}_EnableMotor`](id, Boolean(motor));
  if (motor && motor.speed !== old.motor?.speed) b2[`${joint}_SetMotorSpeed`](id, motor.speed);
  if (motor && motor.maxForce !== old.motor?.maxForce) b2[setMaxForce](id, motor.maxForce);
  if (!spring !== !old.spring) b2[`${joint}_EnableSpring`](id, Boolean(spring));
  if (spring && (spring.hertz !== old.spring?.hertz || spring.dampingRatio !== old.spring.dampingRatio)) {
    b2[`${joint}_SetSpringHertz`](id, spring.hertz);
    b2[`${joint}_SetSpringDampingRatio`](id, spring.dampingRatio);
  }
}
