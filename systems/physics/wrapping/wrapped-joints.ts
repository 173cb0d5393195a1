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
import { PairMap } from '../pair-map.ts';
import { jointLink, type Link } from './links.ts';
import type { Member } from './member.ts';
import type { WrappedBodies } from './wrapped-bodies.ts';

/** A joint, with its place in the order in which joints were made. */
type Joint = JointDefinition & { readonly order: number };

const NOBODY: readonly Member[] = [];

/** The joints of a wrapping world. Each holds the first copies of its two members. */
export class WrappedJoints implements EngineJoints {
  readonly #inner: EngineWorld;
  readonly #bodies: WrappedBodies;
  readonly #area: WrapArea;
  #joints = new PairMap<BodyHandle, Joint>();
  #madeCount = 0;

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
    this.#joints.set(joint, { ...definition, order: this.#madeCount++ });
    this.#noteEnds(joint);
    return joint;
  }

  destroy(joint: JointHandle): void {
    this.#inner.joints.destroy(joint);
    this.#noteEnds(joint);
    this.#joints.delete(joint);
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
    for (const { a, b } of this.#joints.valuesOf(body)) this.#bodies.edit(a === body ? b : a);
    for (const joint of this.#joints.keysOf(body)) this.#joints.delete(joint);
  }

  joinedTo({ handle }: Member): readonly Member[] {
    if (this.#joints.size === 0 || this.#joints.keysOf(handle).size === 0) return NOBODY;
    return this.#joints.valuesOf(handle).map(({ a, b }) => this.#bodies.at(a === handle ? b : a));
  }

  /** The joints of some members, in the order in which they were made. */
  linksOf(members: readonly Member[]): Link[] {
    if (this.#joints.size === 0) return [];
    return members
      .flatMap(({ handle }) => this.#joints.valuesOf(handle).filter(({ a }) => a === handle))
      .sort((p, q) => p.order - q.order)
      .map((joint) => jointLink(this.#bodies.at(joint.a), this.#bodies.at(joint.b), joint, this.#area));
  }

  /** Returns a function that puts back the joints there are now. */
  snapshot(): () => void {
    const joints = [...this.#joints];
    return () => {
      this.#joints = new PairMap(joints);
    };
  }

  #noteEnds(handle: JointHandle): void {
    const joint = this.#joints.get(handle);
    if (joint) for (const end of [joint.a, joint.b]) this.#bodies.edit(end);
  }
}
