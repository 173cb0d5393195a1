import type * as PlanckModule from 'planck';
import type { Body, Joint, TimeStep, Vec2 } from 'planck';
import type { JointDefinition, JointSettings } from '../engine/engine.ts';
import { Coordinate } from './coordinate.ts';
import { Drive } from './drive.ts';

/** The one of Planck's joints that holds what must not move. A springy distance joint needs none. */
function rigidPart(
  planck: typeof PlanckModule,
  joint: JointDefinition,
  bodyA: Body,
  bodyB: Body,
  springy: boolean,
): Joint | undefined {
  const { anchorA, anchorB, axis = { x: 1, y: 0 }, length = 1, referenceAngle = 0 } = joint;
  const shared = { bodyA, bodyB, localAnchorA: anchorA, localAnchorB: anchorB, referenceAngle };
  switch (joint.kind) {
    case 'distance':
      return springy ? undefined : new planck.DistanceJoint({ ...shared, length });
    case 'revolute':
      return new planck.RevoluteJoint(shared);
    case 'prismatic':
      return new planck.PrismaticJoint({ ...shared, localAxisA: axis });
    case 'weld':
      return springy ? new planck.RevoluteJoint(shared) : new planck.WeldJoint(shared);
    case 'wheel':
      // Without a spring of its own, Planck's wheel reads these two lever arms and never sets them.
      return Object.assign(new planck.WheelJoint({ ...shared, localAxisA: axis, frequencyHz: 0 }), {
        m_sAx: 0,
        m_sBx: 0,
      });
  }
}

/** A joint of any kind, as one joint in Planck's world: a rigid part, and drives on what it leaves free. */
export interface DrivenJoint extends Joint {
  configure(settings: JointSettings): void;
}

export type DrivenJointClass = new (definition: JointDefinition, a: Body, b: Body) => DrivenJoint;

/** The class of those joints, for one copy of Planck. */
export const drivenJointClass = (planck: typeof PlanckModule): DrivenJointClass =>
  class DrivenJoint extends planck.Joint {
    private readonly definition: JointDefinition;
    private readonly angle: Coordinate;
    private readonly turning: Drive;
    private readonly sliding: Drive;
    private rigid: Joint | undefined;
    private springy: boolean | undefined;

    constructor(definition: JointDefinition, a: Body, b: Body) {
      super({ collideConnected: definition.collide ?? false }, a, b);
      const distance = definition.kind === 'distance';
      const line = new Coordinate(distance ? 'distance' : 'translation', definition, a, b);
      this.definition = definition;
      this.angle = new Coordinate('angle', definition, a, b);
      this.turning = new Drive(this.angle, 0);
      this.sliding = new Drive(line, distance ? (definition.length ?? 1) : 0);
      this.configure(definition);
    }

    configure({ limit, motor, spring }: JointSettings): void {
      const { kind } = this.definition;
      const springy = kind === 'weld' ? Boolean(spring?.hertz) : kind === 'distance' && spring !== undefined;
      if (springy !== this.springy)
        this.rigid = rigidPart(planck, this.definition, this.getBodyA(), this.getBodyB(), springy);
      this.springy = springy;
      const all = { limit, motor, spring };
      if (kind === 'revolute') this.turning.settings = all;
      else if (kind === 'weld') this.turning.settings = { spring };
      else if (kind === 'wheel') {
        this.turning.settings = { motor };
        this.sliding.settings = { limit, spring };
      } else this.sliding.settings = kind === 'prismatic' || springy ? all : {};
    }

    getAnchorA(): Vec2 {
      return this.getBodyA().getWorldPoint(this.definition.anchorA);
    }

    getAnchorB(): Vec2 {
      return this.getBodyB().getWorldPoint(this.definition.anchorB);
    }

    /** That of the rigid part alone. */
    getReactionForce(inverseDt: number): Vec2 {
      return this.rigid?.getReactionForce(inverseDt) ?? planck.Vec2.zero();
    }

    /** That of the rigid part alone. */
    getReactionTorque(inverseDt: number): number {
      return this.rigid?.getReactionTorque(inverseDt) ?? 0;
    }

    initVelocityConstraints(step: TimeStep): void {
      // Planck counts whole turns, so a body given the same pose less a turn would be wrenched round.
      const rigid = this.rigid as (Joint & { m_referenceAngle?: number }) | undefined;
      if (rigid?.m_referenceAngle !== undefined) rigid.m_referenceAngle = this.angle.nearestReference();
      rigid?.initVelocityConstraints(step);
      this.turning.start(step);
      this.sliding.start(step);
    }

    solveVelocityConstraints(step: TimeStep): void {
      this.turning.solveVelocity(step);
      this.sliding.solveVelocity(step);
      this.rigid?.solveVelocityConstraints(step);
    }

    solvePositionConstraints(step: TimeStep): boolean {
      const turned = this.turning.solvePosition();
      const slid = this.sliding.solvePosition();
      return (this.rigid?.solvePositionConstraints(step) ?? true) && turned && slid;
    }

    _reset(): void {
      throw new Error("Change this joint through its entity's component, not through Planck.");
    }
  };
