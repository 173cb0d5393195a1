import type { Vector } from '../../../src/index.ts';
import type {
  BodyHandle,
  EngineJoints,
  EngineWorld,
  JointDefinition,
  JointHandle,
  JointSettings,
} from '../engine/engine.ts';
import { PairMap } from '../pair-map.ts';

/** Passes every call on to an engine, and remembers each joint's definition. */
export class TrackedJoints implements EngineJoints {
  /** By handle. */
  definitions: PairMap<BodyHandle, JointDefinition> = new PairMap();
  /** The bodies that have gained or lost a joint since the last step. */
  changed: Set<BodyHandle> = new Set();
  readonly #inner: EngineWorld;

  constructor(inner: EngineWorld) {
    this.#inner = inner;
  }

  get count(): number {
    return this.definitions.size;
  }

  create(definition: JointDefinition, wake?: boolean): JointHandle {
    const joint = this.#inner.joints.create(definition, wake);
    this.definitions.set(joint, definition);
    this.changed.add(definition.a).add(definition.b);
    return joint;
  }

  destroy(joint: JointHandle): void {
    const definition = this.definitions.get(joint);
    this.#inner.joints.destroy(joint);
    this.definitions.delete(joint);
    if (definition) this.changed.add(definition.a).add(definition.b);
  }

  configure(joint: JointHandle, settings: JointSettings): void {
    this.#inner.joints.configure(joint, settings);
    const definition = this.definitions.get(joint);
    const { limit, motor, spring } = settings;
    if (definition) this.definitions.set(joint, { ...definition, limit, motor, spring });
  }

  anchors(joint: JointHandle): { a: Vector; b: Vector } {
    return this.#inner.joints.anchors(joint);
  }

  /** The joints on a body, in order of handle. */
  on(body: BodyHandle): JointDefinition[] {
    if (this.count === 0) return [];
    const joints = [...this.definitions.keysOf(body)].sort((a, b) => a - b);
    return joints.flatMap((joint) => this.definitions.get(joint) ?? []);
  }

  /** Forgets the joints that the engine has destroyed along with a body. */
  forget(body: BodyHandle): void {
    if (this.count > 0) for (const joint of this.definitions.keysOf(body)) this.definitions.delete(joint);
  }

  /** Returns a function that puts back what is known now. */
  snapshot(): () => void {
    const [definitions, changed] = [[...this.definitions], [...this.changed]];
    return () => {
      this.definitions = new PairMap(definitions);
      this.changed = new Set(changed);
    };
  }
}
