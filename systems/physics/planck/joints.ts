import type { Joint, World } from 'planck';
import type { Vector } from '../../../src/index.ts';
import type { EngineJoints, JointDefinition, JointHandle, JointSettings } from '../engine/engine.ts';
import { lookForContacts, type PlanckBodies } from './bodies.ts';
import type { DrivenJoint } from './driven-joint.ts';

function wakeBodies(joint: Joint): void {
  joint.getBodyA().setAwake(true);
  joint.getBodyB().setAwake(true);
}

/** The joints of a Planck world. */
export class PlanckJoints implements EngineJoints {
  private readonly world: World;
  private readonly bodies: PlanckBodies;
  private readonly joints: (DrivenJoint | undefined)[] = [];
  private readonly handles = new Map<Joint, JointHandle>();
  private readonly free: JointHandle[] = [];

  constructor(world: World, bodies: PlanckBodies) {
    this.world = world;
    this.bodies = bodies;
    world.on('remove-joint', (joint) => {
      const handle = this.handles.get(joint);
      if (handle === undefined) return;
      this.handles.delete(joint);
      this.joints[handle] = undefined;
      this.free.push(handle);
    });
  }

  get count(): number {
    return this.world.getJointCount();
  }

  create(definition: JointDefinition, wake = true): JointHandle {
    const joint = new this.bodies.planck.DrivenJoint(
      definition,
      this.bodies.get(definition.a),
      this.bodies.get(definition.b),
    );
    const handle = this.free.pop() ?? this.joints.length;
    this.world.createJoint(joint);
    this.joints[handle] = joint;
    this.handles.set(joint, handle);
    if (wake) wakeBodies(joint);
    return handle;
  }

  destroy(handle: JointHandle): void {
    const joint = this.#get(handle);
    this.world.destroyJoint(joint);
    if (joint.getCollideConnected()) return;
    // The bodies may overlap already, and Planck pairs up only shapes that move.
    for (let shape = joint.getBodyB().getFixtureList(); shape; shape = shape.getNext()) shape.refilter();
    lookForContacts(this.world);
  }

  configure(handle: JointHandle, settings: JointSettings): void {
    const joint = this.#get(handle);
    joint.configure(settings);
    wakeBodies(joint);
  }

  anchors(handle: JointHandle): { a: Vector; b: Vector } {
    const joint = this.#get(handle);
    return { a: { ...joint.getAnchorA() }, b: { ...joint.getAnchorB() } };
  }

  #get(handle: JointHandle): DrivenJoint {
    const joint = this.joints[handle];
    if (!joint) throw new Error(`There is no joint ${handle} in this Planck world.`);
    return joint;
  }
}
