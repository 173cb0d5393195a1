import type { WrapArea } from '../../../components/index.ts';
import type { Vector } from '../../../src/index.ts';
import { wrapPoint, wrappedOffset } from '../../wrap/index.ts';
import type {
  BodyHandle,
  EngineJoints,
  EngineWorld,
  JointDefinition,
  JointHandle,
  JointSettings,
} from '../engine/engine.ts';
import { jointLink, type Link } from './links.ts';
import type { WrappedBodies } from './wrapped-bodies.ts';

/** The joints of a wrapping world. Each holds the first copies of its two members. */
export class WrappedJoints implements EngineJoints {
  readonly #inner: EngineWorld;
  readonly #bodies: WrappedBodies;
  readonly #area: WrapArea;
  #definitions = new Map<JointHandle, JointDefinition>();

  constructor(inner: EngineWorld, bodies: WrappedBodies, area: WrapArea) {
    this.#inner = inner;
    this.#bodies = bodies;
    this.#area = area;
  }

  get count(): number {
    return this.#inner.joints.count;
  }

  create(definition: JointDefinition, wake?: boolean): JointHandle {
    const joint = this.#inner.joints.create(definition, wake);
    this.#definitions.set(joint, definition);
    this.#bodies.isDisturbed = true;
    return joint;
  }

  destroy(joint: JointHandle): void {
    this.#inner.joints.destroy(joint);
    this.#definitions.delete(joint);
    this.#bodies.isDisturbed = true;
  }

  configure(joint: JointHandle, settings: JointSettings): void {
    this.#inner.joints.configure(joint, settings);
  }

  /** The first is inside the area, and the second beside it, perhaps over the edge. */
  anchors(joint: JointHandle): { a: Vector; b: Vector } {
    const anchors = this.#inner.joints.anchors(joint);
    const a = wrapPoint(this.#area, anchors.a);
    const { x, y } = wrappedOffset(this.#area, anchors.a, anchors.b);
    return { a, b: { x: a.x + x, y: a.y + y } };
  }

  /** Notes that a body has gone, and its joints with it. */
  forget(body: BodyHandle): void {
    for (const [joint, { a, b }] of this.#definitions)
      if (a === body || b === body) this.#definitions.delete(joint);
  }

  links(): Link[] {
    return Array.from(this.#definitions.values(), (joint) =>
      jointLink(this.#bodies.at(joint.a), this.#bodies.at(joint.b), joint, this.#area),
    );
  }

  /** Returns a function that puts back the joints there are now. */
  snapshot(): () => void {
    const definitions = new Map(this.#definitions);
    return () => {
      this.#definitions = new Map(definitions);
    };
  }
}
