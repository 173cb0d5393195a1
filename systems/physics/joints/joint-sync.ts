import { Body, JointFrame } from '../../../components/index.ts';
import { type AnyComponent, type Entity, type Query, slotOf, type World } from '../../../src/index.ts';
import type { ProblemReporter } from '../../../src/plugin-kit/index.ts';
import { BodyError } from '../bodies/body-error.ts';
import { type BodyTable, NO_BODY } from '../bodies/body-table.ts';
import { ComponentWatch, collectChanges, peekChanges } from '../component-watch.ts';
import type { EngineWorld, JointDefinition, JointHandle, JointSettings } from '../engine/engine.ts';
import { PairMap } from '../pair-map.ts';
import { type Joint, jointGeometry, jointSettings } from './definition.ts';
import { attachJoint, currentFrame } from './frame.ts';
import { JOINT_KINDS } from './kinds.ts';
import { readJoint } from './read-joint.ts';

/** A joint in the engine, with what it was last told. */
interface EngineJoint {
  readonly entity: Entity;
  readonly handle: JointHandle;
  readonly a: Entity;
  readonly b: Entity;
  readonly geometry: JointDefinition;
  readonly settings: JointSettings;
}

const areAlike = (a: object, b: object): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Keeps an engine world's joints in line with the components. It starts from an engine world with none. */
export class JointSync {
  readonly #world: World;
  readonly #engine: EngineWorld;
  readonly #bodies: BodyTable;
  readonly #pixelsPerMeter: number;
  readonly #entities: Query;
  readonly #frameWatch: ComponentWatch;
  readonly #watches: readonly ComponentWatch[];
  /** By slot. */
  #joints = new PairMap<Entity, EngineJoint>();
  /** The slots of the joints that are not in the engine. They are tried again at every update. */
  #waiting: readonly number[] = [];

  constructor(world: World, engine: EngineWorld, bodies: BodyTable, pixelsPerMeter: number) {
    this.#world = world;
    this.#engine = engine;
    this.#bodies = bodies;
    this.#pixelsPerMeter = pixelsPerMeter;
    const watch = (component: AnyComponent): ComponentWatch =>
      new ComponentWatch(world, world.query(component), component);
    const kinds = JOINT_KINDS.map(({ component }) => component);
    this.#entities = world.query({ any: [JointFrame, ...kinds] });
    this.#frameWatch = watch(JointFrame);
    this.#watches = [this.#frameWatch, ...kinds.map(watch)];
  }

  get size(): number {
    return this.#joints.size;
  }

  /** The engine's handle for a joint's entity. */
  handleOf(entity: Entity): JointHandle | undefined {
    const made = this.#joints.get(slotOf(entity));
    return made?.entity === entity ? made.handle : undefined;
  }

  /**
   * Follows every update of the bodies. Only in a step does it write to the world, to give new joints their frames
   * and to despawn those that have lost a body. `renewed` includes every body that has gone.
   */
  update(isStep: boolean, renewed: readonly Entity[], problems?: ProblemReporter): void {
    if (this.#entities.size + this.#joints.size + this.#waiting.length === 0) return;
    const changed = collectChanges(this.#watches);
    if (this.#joints.size > 0) this.#dropOrphans(renewed, changed);
    for (const slot of this.#waiting) changed.add(slot);
    if (changed.size === 0) return;
    const waiting: number[] = [];
    this.#waiting = waiting;

    for (const slot of Int32Array.from(changed).sort()) {
      const entity = this.#world.entityAt(slot);
      try {
        const joint = readJoint(this.#world, entity);
        if (joint && this.#make(joint, isStep)) continue;
        if (!joint && isStep) this.#world.remove(entity, JointFrame);
        else if (joint || this.#world.has(entity, JointFrame)) waiting.push(slot);
      } catch (error) {
        if (!(error instanceof BodyError)) throw error;
        waiting.push(slot);
        problems?.report(error);
      }
      this.#destroy(slot);
    }
    // The frames just written are no change: without this, the next step would go through each new joint again.
    this.#frameWatch.collect(changed);
  }

  /** The bodies that the next update will wake. Changes nothing. */
  pending(): Entity[] {
    const changed = peekChanges(this.#watches);
    const isAffected = ([slot, { a, b }]: [number, EngineJoint]): boolean =>
      changed.has(slot) || !this.#world.has(a, Body) || !this.#world.has(b, Body);
    // A new joint that brings its own frame would be made with the rest of a rebuilt world, which wakes nothing.
    const framed = [...changed]
      .map((slot) => this.#world.entityAt(slot))
      .filter((entity) => this.handleOf(entity) === undefined && this.#world.has(entity, JointFrame))
      .map((entity) => this.#world.get(entity, JointFrame));
    const affected = [...this.#joints].filter(isAffected).map(([, made]) => made);
    return [...affected, ...framed].flatMap(({ a, b }) => [a, b]);
  }

  /** Throws a `BodyError` if an entity has a joint that the engine could not take. */
  check(entity: Entity): void {
    const joint = readJoint(this.#world, entity);
    if (!joint) return;
    jointSettings(joint, this.#pixelsPerMeter);
    const frame = currentFrame(this.#world, entity, joint.fields);
    if (frame) jointGeometry(joint, frame, this.#pixelsPerMeter);
  }

  /** The bodies that are joined to one. */
  joinedTo(body: Entity): Entity[] {
    return this.#joints.valuesOf(body).map(({ a, b }) => (a === body ? b : a));
  }

  /** Returns a function that puts back all that is known about the engine's joints, to go with its snapshot. */
  snapshot(): () => void {
    const made = [...this.#joints];
    const waiting = this.#waiting;
    const restores = this.#watches.map((watch) => watch.snapshot());
    return () => {
      for (const restore of restores) restore();
      this.#joints = new PairMap(made);
      this.#waiting = waiting;
    };
  }

  /** Forgets the joints that the engine has destroyed along with a body. */
  #dropOrphans(bodies: readonly Entity[], changed: Set<number>): void {
    for (const body of bodies) {
      if (this.#bodies.handleOf(body) !== NO_BODY) continue;
      for (const slot of this.#joints.keysOf(body)) {
        this.#joints.delete(slot);
        changed.add(slot);
      }
    }
  }

  /** Returns whether the joint is in the engine now. */
  #make(joint: Joint, isStep: boolean): boolean {
    const world = this.#world;
    const { entity, fields } = joint;
    if (isStep && !(world.has(fields.a, Body) && world.has(fields.b, Body))) world.despawn(entity);
    const [a, b] = [this.#bodies.handleOf(fields.a), this.#bodies.handleOf(fields.b)];
    if (a === NO_BODY || b === NO_BODY) return false;
    const settings = jointSettings(joint, this.#pixelsPerMeter);
    const frame =
      currentFrame(world, entity, fields) ?? (isStep ? attachJoint(world, entity, fields) : undefined);
    if (!frame) return false;

    const geometry = { a, b, ...jointGeometry(joint, frame, this.#pixelsPerMeter) };
    const slot = slotOf(entity);
    const old = this.#joints.get(slot);
    const isKept = old !== undefined && areAlike(old.geometry, geometry);
    if (!isKept) this.#destroy(slot);
    else if (!areAlike(old.settings, settings)) this.#engine.joints.configure(old.handle, settings);
    // Outside a step the world is being rebuilt, and what slept is to sleep on.
    const handle = isKept ? old.handle : this.#engine.joints.create({ ...geometry, ...settings }, isStep);
    this.#joints.set(slot, { entity, handle, a: fields.a, b: fields.b, geometry, settings });
    return true;
  }

  #destroy(slot: number): void {
    const made = this.#joints.get(slot);
    if (made) this.#engine.joints.destroy(made.handle);
    this.#joints.delete(slot);
  }
}
