import { cos, sin, type Vector } from '../../../src/index.ts';
import type {
  BodyHandle,
  EngineJoints,
  JointDefinition,
  JointHandle,
  JointSettings,
} from '../engine/engine.ts';
import type { Box2DBodies } from './bodies.ts';
import type { Definitions, JointForm } from './definitions.ts';
import type { Ids, JointRecord } from './ids.ts';
import { applySettings, middleOf } from './joint-settings.ts';
import type { Box2D } from './load.ts';
import { type Scratch, setVector, take } from './values.ts';
import type { b2JointId } from './vendor/box2d.js';

function setFrame({ p, q }: JointForm['frameA'], anchor: Vector, cosine: number, sine: number): void {
  setVector(p, anchor.x, anchor.y);
  q.c = cosine;
  q.s = sine;
}

/** Makes a joint with its limit, motor and spring off. */
function createJoint(b2: Box2D, forms: Definitions, ids: Ids, joint: JointDefinition): b2JointId {
  const { axis: { x, y } = { x: 1, y: 0 } } = joint;
  const middle = middleOf(joint.kind, joint);
  const referenceAngle = (joint.referenceAngle ?? 0) + middle;
  const { base, frameA, frameB } = forms[joint.kind];
  base.bodyIdA = ids.body(joint.a);
  base.bodyIdB = ids.body(joint.b);
  base.collideConnected = joint.collide ?? false;
  // The frames lie along the axis, and coincide when the bodies are at the reference angle.
  const [cosine, sine] = [cos(referenceAngle), sin(referenceAngle)];
  setFrame(frameA, joint.anchorA, x, y);
  setFrame(frameB, joint.anchorB, x * cosine + y * sine, y * cosine - x * sine);
  switch (joint.kind) {
    case 'distance':
      forms.distance.definition.length = joint.length ?? 1;
      return b2.b2CreateDistanceJoint(ids.world, forms.distance.definition);
    case 'revolute':
      forms.revolute.definition.targetAngle = -middle;
      return b2.b2CreateRevoluteJoint(ids.world, forms.revolute.definition);
    case 'prismatic':
      return b2.b2CreatePrismaticJoint(ids.world, forms.prismatic.definition);
    case 'weld':
      return b2.b2CreateWeldJoint(ids.world, forms.weld.definition);
    case 'wheel':
      return b2.b2CreateWheelJoint(ids.world, forms.wheel.definition);
  }
}

/** The joints of a Box2D world. A handle is the index in a joint's id. */
export class Box2DJoints implements EngineJoints {
  readonly #b2: Box2D;
  readonly #ids: Ids;
  readonly #scratch: Scratch;
  readonly #bodies: Box2DBodies;

  constructor(b2: Box2D, ids: Ids, scratch: Scratch, bodies: Box2DBodies) {
    this.#bodies = bodies;
    this.#b2 = b2;
    this.#ids = ids;
    this.#scratch = scratch;
  }

  get count(): number {
    return take(this.#b2.b2World_GetCounters(this.#ids.world), (counters) => counters.jointCount);
  }

  create(definition: JointDefinition, wake = true): JointHandle {
    const id = createJoint(this.#b2, this.#scratch, this.#ids, definition);
    this.#apply({ id, definition, settings: {} }, definition);
    if (wake) this.#b2.b2Joint_WakeBodies(id);
    return id.index1;
  }

  destroy(joint: JointHandle): void {
    const { id } = this.#get(joint);
    // The bodies may overlap already, and only this makes Box2D pair up shapes that have not moved.
    this.#b2.b2Joint_SetCollideConnected(id, true);
    this.#b2.b2DestroyJoint(id, true);
  }

  configure(joint: JointHandle, settings: JointSettings): void {
    const record = this.#get(joint);
    const { id, definition } = record;
    if (middleOf(definition.kind, settings) === middleOf(definition.kind, record.settings)) {
      this.#apply(record, settings);
      this.#b2.b2Joint_WakeBodies(id);
      return;
    }
    // The bindings cannot move a spring's target. Box2D gives out the index just freed, so the handle holds.
    const { limit, motor, spring } = settings;
    this.#b2.b2DestroyJoint(id, true);
    this.create({ ...definition, limit, motor, spring });
  }

  anchors(joint: JointHandle): { a: Vector; b: Vector } {
    const { a, b, anchorA, anchorB } = this.#get(joint).definition;
    return { a: this.#worldPoint(a, anchorA), b: this.#worldPoint(b, anchorB) };
  }

  #apply(record: JointRecord, { limit, motor, spring }: JointSettings): void {
    const settings = {
      limit: limit && { ...limit },
      motor: motor && { ...motor },
      spring: spring && { ...spring },
    };
    applySettings(this.#b2, record, settings);
    this.#ids.joints[record.id.index1] = { ...record, settings };
    if (!motor || record.settings.motor) return;
    for (const body of [record.definition.a, record.definition.b]) {
      this.#ids.motorized.add(body);
      this.#bodies.updateSleepThreshold(body);
    }
  }

  #worldPoint(body: BodyHandle, local: Vector): Vector {
    const point = setVector(this.#scratch.point, local.x, local.y);
    return take(this.#b2.b2Body_GetWorldPoint(this.#ids.body(body), point), ({ x, y }) => ({ x, y }));
  }

  #get(joint: JointHandle): JointRecord {
    const record = this.#ids.joints[joint];
    if (record && this.#b2.b2Joint_IsValid(record.id)) return record;
    throw new Error(`There is no joint ${joint} in this Box2D world.`);
  }
}
