import type { JointData } from '@dimforge/rapier2d-deterministic-compat';
import type { Vector } from '../../../src/index.ts';
import type { EngineJoints, JointDefinition, JointSettings } from '../adapter/index.ts';
import { groupsOf, onlyFilters, setPassing } from './filter.ts';
import { ORIGIN, toWorld } from './frames.ts';
import { type Drive, type Part, partsOf, stanceOf } from './joint-parts.ts';
import type { Rapier } from './load.ts';
import { wake } from './sleep.ts';
import { type Context, type Id, indexOf, type JointRecord } from './state.ts';

// Rapier's RawJointAxis and RawMotorModel, which its package does not export.
const LINEAR = 0;
const ANGULAR = 2;
const ACCELERATION_BASED = 0;

function dataOf({ JointData }: Rapier, { kind }: Part): JointData {
  switch (kind) {
    case 'fixed':
      return JointData.fixed(ORIGIN, 0, ORIGIN, 0);
    case 'revolute':
      return JointData.revolute(ORIGIN, ORIGIN);
    case 'prismatic':
      return JointData.prismatic(ORIGIN, ORIGIN, { x: 1, y: 0 });
    case 'rope':
      return JointData.rope(1, ORIGIN, ORIGIN);
    case 'spring':
      return JointData.spring(1, 0, 0, ORIGIN, ORIGIN);
  }
}

/** Rapier cannot switch a limit or a motor off, so parts are made anew when this changes. */
const layoutOf = (parts: readonly Part[]): string =>
  parts.map(({ kind, limit, linear, angular }) => `${kind} ${!limit} ${!linear} ${!angular}`).join();

const copySettings = ({ limit, motor, spring }: JointSettings): JointSettings => ({
  limit: limit && { ...limit },
  motor: motor && { ...motor },
  spring: spring && { ...spring },
});

/** The joints of a Rapier world. */
export class RapierJoints implements EngineJoints {
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  get count(): number {
    const { joints, freeJoints } = this.#context.state;
    return joints.length - freeJoints.length;
  }

  create(definition: JointDefinition, wakes = true): number {
    const { state } = this.#context;
    for (const body of [definition.a, definition.b]) state.body(body);
    const joint = state.freeJoints.pop() ?? state.joints.length;
    this.#build(joint, { ...definition, ...copySettings(definition) });
    if (onlyFilters(definition)) {
      setPassing(this.#context, definition.b, joint, true);
      if (!wakes && state.awake[definition.b]) this.#refilter(definition);
    }
    if (wakes) {
      this.wakeBodies(joint);
      this.#refilter(definition);
    } else state.quietlyJoined.push([definition.a, definition.b]);
    return joint;
  }

  destroy(joint: number): void {
    const { state } = this.#context;
    const { ids, definition } = this.#get(joint);
    this.wakeBodies(joint);
    this.#removeParts(ids);
    setPassing(this.#context, definition.b, joint, false);
    this.#refilter(definition);
    state.joints[joint] = undefined;
    state.following.delete(joint);
    state.freeJoints.push(joint);
  }

  configure(joint: number, settings: JointSettings): void {
    this.#build(joint, { ...this.#get(joint).definition, ...copySettings(settings) });
    this.wakeBodies(joint);
  }

  anchors(joint: number): { a: Vector; b: Vector } {
    const { state } = this.#context;
    const { a, b, anchorA, anchorB } = this.#get(joint).definition;
    return { a: toWorld(state, a, anchorA), b: toWorld(state, b, anchorB) };
  }

  /** The joints on a body. */
  attachedTo(body: number): Set<number> {
    const { world, state } = this.#context;
    const joints = new Set<number>();
    if (this.count === 0) return joints;
    world.impulseJoints.forEachJointHandleAttachedToRigidBody(state.body(body).id, (id) => {
      const joint = state.jointOwners[indexOf(id)];
      if (state.joints[joint]?.ids.includes(id)) joints.add(joint);
    });
    return joints;
  }

  wakeBodies(joint: number): void {
    const { a, b } = this.#get(joint).definition;
    wake(this.#context, a);
    wake(this.#context, b);
  }

  /** Before a step, moves the parts that their bodies have left behind. */
  follow(): void {
    const { state } = this.#context;
    for (const [joint, stance] of state.following) {
      const { definition } = this.#get(joint);
      if (!state.awake[definition.a] && !state.awake[definition.b]) continue;
      const isStale = stanceOf(state, definition).some((value, index) => Math.abs(value - stance[index]) > 1);
      if (isStale) this.#build(joint, definition);
    }
  }

  /** Makes or updates a joint's parts. */
  #build(joint: number, definition: JointDefinition): void {
    const { state } = this.#context;
    const old = state.joints[joint];
    const parts = partsOf(state, definition);
    const layout = layoutOf(parts);
    if (old && old.layout !== layout) this.#removeParts(old.ids);
    const ids =
      old?.layout === layout ? old.ids : parts.map((part) => this.#createPart(joint, definition, part));
    for (const [index, part] of parts.entries()) this.#setPart(ids[index], part);
    state.joints[joint] = { definition, ids, layout };
    const stance = stanceOf(state, definition);
    if (stance.length === 0) state.following.delete(joint);
    else state.following.set(joint, stance);
  }

  #createPart(joint: number, { a, b, collide = false }: JointDefinition, part: Part): Id {
    const { rapier, world, state } = this.#context;
    const [first, second] = [a, b].map((body) => world.getRigidBody(state.body(body).id));
    const made = world.createImpulseJoint(dataOf(rapier, part), first, second, false);
    made.setContactsEnabled(collide);
    state.jointOwners[indexOf(made.handle)] = joint;
    return made.handle;
  }

  #setPart(id: Id, { kind, anchorA, anchorB, angleA, angleB, limit, linear, angular }: Part): void {
    const { rapier, world } = this.#context;
    const { raw } = world.impulseJoints;
    for (const [setter, anchor, angle] of [
      ['jointSetLocalFrame1', anchorA, angleA],
      ['jointSetLocalFrame2', anchorB, angleB],
    ] as const) {
      const [point, rotation] = [rapier.VectorOps.intoRaw(anchor), rapier.RotationOps.intoRaw(angle)];
      raw[setter](id, point, rotation);
      point.free();
      rotation.free();
    }
    const setDrive = (axis: number, { position, speed, stiffness, damping, maxForce }: Drive): void => {
      raw.jointConfigureMotorModel(id, axis, ACCELERATION_BASED);
      raw.jointConfigureMotor(id, axis, position, speed, stiffness, damping);
      raw.jointSetMotorMaxForce(id, axis, maxForce);
    };
    if (limit) raw.jointSetLimits(id, kind === 'revolute' ? ANGULAR : LINEAR, limit.lower, limit.upper);
    if (linear) setDrive(LINEAR, linear);
    if (angular) setDrive(ANGULAR, angular);
  }

  #removeParts(ids: readonly Id[]): void {
    const { world } = this.#context;
    for (const id of ids) world.impulseJoints.remove(id, false);
  }

  /** Rapier keeps its verdict on a pair that has hardly moved, unless the groups of a collider have changed. */
  #refilter({ a, b, collide }: JointDefinition): void {
    const { world, state } = this.#context;
    const body = [b, a]
      .map((handle) => state.body(handle))
      .find(({ settings }) => settings.type === 'dynamic');
    if (collide || !body) return;
    for (const { id, shape } of body.colliders) {
      world.colliders.raw.coSetCollisionGroups(id, 0);
      world.colliders.raw.coSetCollisionGroups(id, groupsOf(shape));
    }
  }

  #get(joint: number): JointRecord {
    const record = this.#context.state.joints[joint];
    if (record) return record;
    throw new Error(`There is no joint ${joint} in this Rapier world.`);
  }
}
