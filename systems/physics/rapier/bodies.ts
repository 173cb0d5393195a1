import type { RigidBody, RigidBodyType } from '@dimforge/rapier2d-deterministic-compat';
import type { Vector } from '../../../src/index.ts';
import type { BodyDefinition, BodySettings, EngineBodies, ShapeDefinition } from '../adapter/index.ts';
import { areNear, boundsBetween, boundsOf } from './bounds.ts';
import { forEachNear, worldBounds } from './broad-phase.ts';
import { createColliders, forgetCollider } from './colliders.ts';
import { ORIGIN } from './frames.ts';
import type { RapierJoints } from './joints.ts';
import type { Rapier } from './load.ts';
import { wake, wakeNewSleepersNear } from './sleep.ts';
import { type BodyRecord, type Context, indexOf, STRIDE } from './state.ts';

/** Further than any body, and small enough that Rapier's 32-bit sums of it stay finite. */
const FAR = 1e30;

function typeOf({ RigidBodyType: types }: Rapier, { type }: BodySettings): RigidBodyType {
  if (type === 'dynamic') return types.Dynamic;
  return type === 'static' ? types.Fixed : types.KinematicVelocityBased;
}

/** Rapier would damp a kinematic body. */
const dampingOf = (settings: BodySettings): { linearDamping: number; angularDamping: number } =>
  settings.type === 'dynamic' ? settings : { linearDamping: 0, angularDamping: 0 };

/** Rapier turns a kinematic body about its centre of mass. This many kilograms at its origin put the centre there. */
const BALLAST = 1e20;

/** Brings a body's mass up to date with its type and shapes. */
function weigh(body: RigidBody): Pick<BodyRecord, 'center' | 'mass' | 'inertia'> {
  body.setAdditionalMassProperties(body.isKinematic() ? BALLAST : 0, ORIGIN, 0, false);
  // Rapier would put this off until the next step.
  body.recomputeMassPropertiesFromColliders();
  return { center: body.localCom(), mass: body.mass(), inertia: body.principalInertia() };
}

/** The bodies of a Rapier world. */
export class RapierBodies implements EngineBodies {
  readonly #context: Context;
  readonly #joints: RapierJoints;

  constructor(context: Context, joints: RapierJoints) {
    this.#context = context;
    this.#joints = joints;
  }

  get count(): number {
    return this.#context.state.bodyCount;
  }

  create({ position, angle, settings, shapes, asleep }: BodyDefinition): number {
    const { rapier, world, state } = this.#context;
    const sleeps = asleep === true && settings.canSleep && settings.type !== 'static';
    const { linearDamping, angularDamping } = dampingOf(settings);
    const description = new rapier.RigidBodyDesc(typeOf(rapier, settings))
      .setTranslation(position.x, position.y)
      .setRotation(angle)
      .setLinearDamping(linearDamping)
      .setAngularDamping(angularDamping)
      .setGravityScale(settings.gravityScale)
      .setCcdEnabled(settings.bullet)
      .setSleeping(sleeps);
    if (settings.fixedRotation) description.lockRotations();
    const body = world.createRigidBody(description);
    const handle = indexOf(body.handle);
    state.reserve(handle);
    state.motion.set([position.x, position.y, angle, 0, 0, 0], handle * STRIDE);
    state.bodyCount++;
    if (sleeps) state.newSleepers.add(handle);
    this.#addShapes(body, settings, shapes);
    this.#noteSettings(handle, settings);
    if (!sleeps) wake(this.#context, handle);
    return handle;
  }

  destroy(handle: number): void {
    const { world, state } = this.#context;
    const { id, colliders, settings } = state.body(handle);
    if (settings.type === 'static') this.#forgetStaticShapes();
    wakeNewSleepersNear(this.#context, handle);
    for (const joint of this.#joints.attachedTo(handle)) this.#joints.destroy(joint);
    for (const collider of colliders) forgetCollider(this.#context, collider);
    world.removeRigidBody(world.getRigidBody(id));
    state.bodies[handle] = undefined;
    state.awake[handle] = 0;
    state.bodyCount--;
    for (const set of [state.placed, state.newSleepers, state.forced, state.sleepless]) set.delete(handle);
  }

  setShapes(handle: number, shapes: readonly ShapeDefinition[]): void {
    const { world, state } = this.#context;
    const body = this.#wake(handle);
    const { settings, colliders } = state.body(handle);
    wakeNewSleepersNear(this.#context, handle);
    for (const collider of colliders) {
      forgetCollider(this.#context, collider);
      world.removeCollider(world.getCollider(collider.id), true);
    }
    this.#addShapes(body, settings, shapes);
  }

  configure(handle: number, settings: BodySettings): void {
    const { rapier, world, state } = this.#context;
    const record = state.body(handle);
    const body = world.getRigidBody(record.id);
    const { linearDamping, angularDamping } = dampingOf(settings);
    if (settings.type !== record.settings.type) {
      this.#forgetStaticShapes();
      body.setBodyType(typeOf(rapier, settings), true);
      wakeNewSleepersNear(this.#context, handle);
    }
    body.setLinearDamping(linearDamping);
    body.setAngularDamping(angularDamping);
    body.setGravityScale(settings.gravityScale, true);
    body.enableCcd(settings.bullet);
    body.lockRotations(settings.fixedRotation, true);
    if (settings.fixedRotation) body.setAngvel(0, true);
    state.bodies[handle] = { ...record, settings: { ...settings }, ...weigh(body) };
    state.awake[handle] = 0;
    this.#noteSettings(handle, settings);
    this.#wake(handle);
    this.#noteVelocity(body);
  }

  setPose(handle: number, x: number, y: number, angle: number): void {
    const { state } = this.#context;
    const body = this.#wake(handle);
    wakeNewSleepersNear(this.#context, handle);
    if (state.body(handle).settings.type === 'static') {
      this.#forgetStaticShapes();
      // A static body does not pass its waking on through joints.
      for (const joint of this.#joints.attachedTo(handle)) this.#joints.wakeBodies(joint);
    }
    body.setTranslation({ x, y }, true);
    body.setRotation(angle, true);
    state.motion.set([x, y, angle], handle * STRIDE);
    state.placed.add(handle);
  }

  setVelocity(handle: number, x: number, y: number, angular: number): void {
    const { state } = this.#context;
    const body = this.#wake(handle);
    const { type, fixedRotation } = state.body(handle).settings;
    if (type === 'static') return;
    // Rapier's lock only makes the inertia infinite.
    const spin = fixedRotation ? 0 : angular;
    body.setLinvel({ x, y }, true);
    body.setAngvel(spin, true);
    state.motion.set([x, y, spin], handle * STRIDE + 3);
  }

  applyForce(handle: number, force: Vector, torque: number, point?: Vector): void {
    const body = this.#wake(handle);
    if (point) body.addForceAtPoint(force, point, true);
    else body.addForce(force, true);
    if (torque !== 0) body.addTorque(torque, true);
    this.#context.state.forced.add(handle);
  }

  applyImpulse(handle: number, impulse: Vector, angular: number, point?: Vector): void {
    const body = this.#wake(handle);
    if (point) body.applyImpulseAtPoint(impulse, point, true);
    else body.applyImpulse(impulse, true);
    if (angular !== 0) body.applyTorqueImpulse(angular, true);
    this.#noteVelocity(body);
  }

  mass(handle: number): number {
    const { mass, settings } = this.#context.state.body(handle);
    return settings.type === 'dynamic' ? mass : 0;
  }

  inBox(minX: number, minY: number, maxX: number, maxY: number): number[] {
    const { state } = this.#context;
    const box = boundsBetween(
      Math.max(minX, -FAR),
      Math.max(minY, -FAR),
      Math.min(maxX, FAR),
      Math.min(maxY, FAR),
    );
    const found = new Set<number>();
    forEachNear(this.#context, box, ({ body }) => {
      if (!state.placed.has(body)) found.add(body);
    });
    for (const body of state.placed) {
      const bounds = worldBounds(state, body);
      if (bounds && areNear(bounds, box, 0.01)) found.add(body);
    }
    return [...found];
  }

  /** Takes off the forces, which act for one step. */
  clearForces(): void {
    const { world, state } = this.#context;
    for (const handle of state.forced) {
      const { id } = state.body(handle);
      world.bodies.raw.rbResetForces(id, false);
      world.bodies.raw.rbResetTorques(id, false);
    }
    if (state.forced.size > 0) state.forced.clear();
  }

  #addShapes(body: RigidBody, settings: BodySettings, shapes: readonly ShapeDefinition[]): void {
    const { state } = this.#context;
    const handle = indexOf(body.handle);
    if (settings.type === 'static') this.#forgetStaticShapes();
    const isNewSleeper = state.newSleepers.has(handle);
    const colliders = shapes.flatMap((shape) => createColliders(this.#context, body, shape, isNewSleeper));
    state.bodies[handle] = {
      id: body.handle,
      settings: { ...settings },
      colliders,
      bounds: boundsOf(shapes),
      ...weigh(body),
    };
    state.placed.add(handle);
  }

  /**
   * Rapier 0.20 keeps a list of the static shapes that fast bodies are swept against, and renews it only if they change
   * in a step that has a fast body. A later one then passes through a new wall, or crashes the engine on one that has gone.
   */
  #forgetStaticShapes(): void {
    const { rapier, world } = this.#context;
    world.ccdSolver.free();
    world.ccdSolver = new rapier.CCDSolver();
  }

  #noteSettings(handle: number, { canSleep, type }: BodySettings): void {
    const { sleepless } = this.#context.state;
    if (canSleep || type === 'static') sleepless.delete(handle);
    else sleepless.add(handle);
  }

  #noteVelocity(body: RigidBody): void {
    const { x, y } = body.linvel();
    this.#context.state.motion.set([x, y, body.angvel()], indexOf(body.handle) * STRIDE + 3);
  }

  #wake(handle: number): RigidBody {
    wake(this.#context, handle);
    return this.#context.world.getRigidBody(this.#context.state.body(handle).id);
  }
}
