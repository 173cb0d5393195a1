import {
  DistanceJoint,
  PrismaticJoint,
  RevoluteJoint,
  WeldJoint,
  WheelJoint,
} from '../../../components/index.ts';
import type { AnyComponent, Entity, Vector, World } from '../../../src/index.ts';
import type { JointDefinition } from '../engine/engine.ts';

/** The fields of every joint component, each there if its kind has it. */
export interface JointFields {
  readonly a: Entity;
  readonly b: Entity;
  readonly collide: boolean;
  readonly anchor?: Vector | null;
  readonly anchorA?: Vector | null;
  readonly anchorB?: Vector | null;
  readonly axis?: Vector;
  readonly length?: number;
  readonly lower?: number;
  readonly upper?: number;
  readonly frequency: number;
  readonly dampingRatio: number;
  readonly motorSpeed?: number;
  readonly maxMotorForce?: number;
  readonly maxMotorTorque?: number;
}

/** A component that makes its entity a joint. */
export interface JointKind {
  readonly kind: JointDefinition['kind'];
  readonly component: AnyComponent;
  read(world: World, entity: Entity): JointFields;
}

/** Every kind of joint. */
export const JOINT_KINDS: readonly JointKind[] = [
  { kind: 'distance', component: DistanceJoint, read: (world, entity) => world.get(entity, DistanceJoint) },
  { kind: 'revolute', component: RevoluteJoint, read: (world, entity) => world.get(entity, RevoluteJoint) },
  {
    kind: 'prismatic',
    component: PrismaticJoint,
    read: (world, entity) => world.get(entity, PrismaticJoint),
  },
  { kind: 'weld', component: WeldJoint, read: (world, entity) => world.get(entity, WeldJoint) },
  { kind: 'wheel', component: WheelJoint, read: (world, entity) => world.get(entity, WheelJoint) },
];
