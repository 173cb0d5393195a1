import { cos, sin, type Vector } from '../../../src/index.ts';
import type { BodyDefinition, BodyHandle, BodySettings, EngineBodies, ShapeDefinition } from '../engine.ts';
import type { Ids } from './ids.ts';
import type { Box2D } from './load.ts';
import { createShape } from './shapes.ts';
import { type Scratch, setVector, take } from './values.ts';
import type { b2BodyId, b2Rot } from './vendor/box2d.js';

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

  constructor(b2: Box2D, ids: Ids, scratch: Scratch) {
    this.#b2 = b2;
    this.#ids = ids;
    this.#scratch = scratch;
  }

  create({ position, angle, settings, shapes }: BodyDefinition): BodyHandle {
    const b2 = this.#b2;
    const id = take(b2.b2DefaultBodyDef(), (definition) => {
      definition.type = b2.b2BodyType[`b2_${settings.type}Body`];
      definition.position = setVector(this.#scratch.vector, position.x, position.y);
      definition.rotation = setRotation(this.#scratch.rotation, angle);
      // Planck's threshold. At Box2D's own 5 cm/s, a visibly drifting body stops dead.
      definition.sleepThreshold = 0.01;
      return b2.b2CreateBody(this.#ids.world, definition);
    });
    const body = this.#ids.addBody(id);
    this.configure(body, settings);
    this.setShapes(body, shapes);
    return body;
  }

  destroy(body: BodyHandle): void {
    this.#b2.b2DestroyBody(this.#ids.body(body));
    this.#ids.removeBody(body);
  }

  setShapes(body: BodyHandle, shapes: readonly ShapeDefinition[]): void {
    const b2 = this.#b2;
    const id = this.#wake(body);
    for (const old of this.#ids.removeShapes(body)) b2.b2DestroyShape(old, false);
    for (const shape of shapes) this.#ids.addShape(body, createShape(b2, id, shape));
    b2.b2Body_ApplyMassFromShapes(id);
  }

  configure(body: BodyHandle, settings: BodySettings): void {
    const b2 = this.#b2;
    const id = this.#wake(body);
    b2.b2Body_SetType(id, b2.b2BodyType[`b2_${settings.type}Body`]);
    b2.b2Body_SetLinearDamping(id, settings.linearDamping);
    b2.b2Body_SetAngularDamping(id, settings.angularDamping);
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
    this.#b2.b2Body_SetTransform(
      this.#wake(body),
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

  #wake(body: BodyHandle): b2BodyId {
    const id = this.#ids.body(body);
    this.#b2.b2Body_SetAwake(id, true);
    return id;
  }
}
