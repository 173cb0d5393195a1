import { cos, sin, type Vector } from '../../../src/index.ts';
import type {
  BodyDefinition,
  BodyHandle,
  BodySettings,
  EngineBodies,
  ShapeDefinition,
  WorldDefinition,
} from '../engine/engine.ts';
import { isFirstTuning } from '../engine/tuning.ts';
import type { Ids } from './ids.ts';
import type { Box2D } from './load.ts';
import { createShape, destroyShape } from './shapes.ts';
import { sleepThresholdOf } from './sleep-threshold.ts';
import { type Scratch, setVector, take } from './values.ts';
import type { b2BodyId, b2OverlapCallbackResult, b2Rot } from './vendor/box2d.js';

/** Metres round a body within which another may be resting on it. */
const NEAR = 0.05;

/** Box2D would damp a kinematic body. */
const dampingOf = ({
  type,
  linearDamping,
  angularDamping,
}: BodySettings): Pick<BodySettings, 'linearDamping' | 'angularDamping'> =>
  type === 'kinematic' ? { linearDamping: 0, angularDamping: 0 } : { linearDamping, angularDamping };

/** Box2D's own b2MakeRot is an approximation, off by up to a thousandth of a radian. */
function setRotation(rotation: b2Rot, angle: number): b2Rot {
  rotation.c = cos(angle);
  rotation.s = sin(angle);
  return rotation;
}

/** The bodies of a Box2D world. */
export class Box2DBodies implements EngineBodies {
  readonly #b2: Box2D;
  readonly #ids: Ids;
  readonly #scratch: Scratch;
  readonly #world: () => WorldDefinition;

  constructor(b2: Box2D, ids: Ids, scratch: Scratch, world: () => WorldDefinition) {
    this.#world = world;
    this.#b2 = b2;
    this.#ids = ids;
    this.#scratch = scratch;
  }

  get count(): number {
    return take(this.#b2.b2World_GetCounters(this.#ids.world), (counters) => counters.bodyCount);
  }

  create({ position, angle, settings, shapes, asleep }: BodyDefinition): BodyHandle {
    const b2 = this.#b2;
    const sleeps = asleep === true && settings.canSleep && settings.type !== 'static';
    this.#ids.hasSleepers ||= sleeps;
    const form = this.#scratch.body;
    const { definition } = form;
    setVector(form.position, position.x, position.y);
    setRotation(form.rotation, angle);
    form.motionLocks.angularZ = settings.fixedRotation;
    definition.type = b2.b2BodyType[`b2_${settings.type}Body`];
    Object.assign(definition, dampingOf(settings));
    definition.sleepThreshold = sleepThresholdOf(this.#world(), settings, false);
    // A fast polygon needs the cap on turning, or it may pass through a wall. Box2D cannot change this later.
    definition.allowFastRotation =
      !isFirstTuning(this.#world()) && shapes.every(({ geometry }) => geometry.kind === 'circle');
    definition.gravityScale = settings.gravityScale;
    definition.enableSleep = settings.canSleep;
    definition.isBullet = settings.bullet;
    definition.isAwake = !sleeps;
    const body = this.#ids.addBody(b2.b2CreateBody(this.#ids.world, definition));
    this.#ids.settings[body] = { ...settings };
    if (sleeps) this.#ids.newSleepers.add(body);
    this.#addShapes(body, shapes);
    if (settings.type === 'static') this.#wakeIntruded(body, shapes);
    return body;
  }

  destroy(body: BodyHandle): void {
    this.#wakeNeighbours(body);
    this.#b2.b2DestroyBody(this.#ids.body(body));
    this.#ids.removeBody(body);
  }

  setShapes(body: BodyHandle, shapes: readonly ShapeDefinition[]): void {
    this.#wakeNeighbours(body);
    this.#wake(body);
    for (const old of this.#ids.removeShapes(body)) destroyShape(this.#b2, old);
    this.#addShapes(body, shapes);
    if (this.#isStatic(body)) this.#wakeIntruded(body, shapes);
  }

  configure(body: BodyHandle, settings: BodySettings): void {
    const b2 = this.#b2;
    const id = this.#wake(body);
    b2.b2Body_SetType(id, b2.b2BodyType[`b2_${settings.type}Body`]);
    const { linearDamping, angularDamping } = dampingOf(settings);
    b2.b2Body_SetLinearDamping(id, linearDamping);
    b2.b2Body_SetAngularDamping(id, angularDamping);
    this.#ids.settings[body] = { ...settings };
    this.updateSleepThreshold(body);
    b2.b2Body_SetGravityScale(id, settings.gravityScale);
    b2.b2Body_EnableSleep(id, settings.canSleep);
    b2.b2Body_SetBullet(id, settings.bullet);
    take(b2.b2Body_GetMotionLocks(id), (locks) => {
      if (locks.angularZ === settings.fixedRotation) return;
      locks.angularZ = settings.fixedRotation;
      b2.b2Body_SetMotionLocks(id, locks);
      b2.b2Body_ApplyMassFromShapes(id);
    });
  }

  setPose(body: BodyHandle, x: number, y: number, angle: number): void {
    const id = this.#wake(body);
    this.#wakeNeighbours(body);
    // A static body does not pass its waking on through joints.
    if (this.#b2.b2Body_GetJointCount(id) > 0)
      for (const joint of this.#b2.b2Body_GetJoints(id)) this.#b2.b2Joint_WakeBodies(joint);
    this.#b2.b2Body_SetTransform(
      id,
      setVector(this.#scratch.vector, x, y),
      setRotation(this.#scratch.rotation, angle),
    );
  }

  setVelocity(body: BodyHandle, x: number, y: number, angular: number): void {
    const id = this.#wake(body);
    this.#b2.b2Body_SetLinearVelocity(id, setVector(this.#scratch.vector, x, y));
    this.#b2.b2Body_SetAngularVelocity(id, angular);
  }

  applyForce(body: BodyHandle, force: Vector, torque: number, point?: Vector): void {
    const b2 = this.#b2;
    const id = this.#ids.body(body);
    const vector = setVector(this.#scratch.vector, force.x, force.y);
    if (point) b2.b2Body_ApplyForce(id, vector, setVector(this.#scratch.point, point.x, point.y), true);
    else b2.b2Body_ApplyForceToCenter(id, vector, true);
    if (torque !== 0) b2.b2Body_ApplyTorque(id, torque, true);
  }

  applyImpulse(body: BodyHandle, impulse: Vector, angular: number, point?: Vector): void {
    const b2 = this.#b2;
    const id = this.#ids.body(body);
    const vector = setVector(this.#scratch.vector, impulse.x, impulse.y);
    if (point)
      b2.b2Body_ApplyLinearImpulse(id, vector, setVector(this.#scratch.point, point.x, point.y), true);
    else b2.b2Body_ApplyLinearImpulseToCenter(id, vector, true);
    if (angular !== 0) b2.b2Body_ApplyAngularImpulse(id, angular, true);
  }

  mass(body: BodyHandle): number {
    return this.#b2.b2Body_GetMass(this.#ids.body(body));
  }

  inBox(minX: number, minY: number, maxX: number, maxY: number): BodyHandle[] {
    const { box, vector, everything } = this.#scratch;
    const found = new Set<BodyHandle>();
    box.lowerBound = setVector(vector, minX, minY);
    box.upperBound = setVector(vector, maxX, maxY);
    this.#b2.b2World_OverlapAABB(this.#ids.world, box, everything, ({ shapeId }: b2OverlapCallbackResult) => {
      const body = this.#ids.bodyOfShape(shapeId.index1, shapeId.generation);
      if (body !== undefined) found.add(body);
      return true;
    });
    return [...found];
  }

  /** Call it when gravity has changed, or the body has been given a motor. */
  updateSleepThreshold(body: BodyHandle): void {
    const threshold = sleepThresholdOf(
      this.#world(),
      this.#ids.settings[body],
      this.#ids.motorized.has(body),
    );
    this.#b2.b2Body_SetSleepThreshold(this.#ids.body(body), threshold);
  }

  #addShapes(body: BodyHandle, shapes: readonly ShapeDefinition[]): void {
    const id = this.#ids.body(body);
    for (const shape of shapes) {
      for (const made of createShape(this.#b2, this.#scratch, id, shape)) this.#ids.addShape(body, made);
    }
    this.#b2.b2Body_ApplyMassFromShapes(id);
  }

  /** A body that was made asleep touches nothing yet, so only this tells it that its support has gone. */
  #wakeNeighbours(body: BodyHandle): void {
    if (!this.#ids.hasSleepers) return;
    for (const other of this.#near(body)) this.#wake(other);
  }

  /** Box2D lets a body sleep on inside a static shape that is new. One just made asleep is meant to. */
  #wakeIntruded(body: BodyHandle, shapes: readonly ShapeDefinition[]): void {
    const ids = this.#ids;
    if (!ids.hasStepped || shapes.every(({ sensor }) => sensor)) return;
    for (const other of this.#near(body)) {
      if (ids.newSleepers.has(other) || this.#isStatic(other) || this.#b2.b2Body_IsAwake(ids.body(other)))
        continue;
      // Asked the other way round too, since the bounds of terrain take in much that is far from it.
      if (this.#near(other).includes(body)) this.#wake(other);
    }
  }

  /** The bodies with a shape near this one's bounds. */
  #near(body: BodyHandle): BodyHandle[] {
    return take(this.#b2.b2Body_ComputeAABB(this.#ids.body(body)), ({ lowerBound: min, upperBound: max }) =>
      this.inBox(min.x - NEAR, min.y - NEAR, max.x + NEAR, max.y + NEAR),
    );
  }

  #isStatic(body: BodyHandle): boolean {
    return this.#b2.b2Body_GetType(this.#ids.body(body)) === this.#b2.b2BodyType.b2_staticBody;
  }

  #wake(body: BodyHandle): b2BodyId {
    const id = this.#ids.body(body);
    this.#b2.b2Body_SetAwake(id, true);
    return id;
  }
}
