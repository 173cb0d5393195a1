import { Body, JointFrame } from '../../../components/index.ts';
import { type AnyComponent, type Entity, slotOf, type World } from '../../../src/index.ts';
import { BodyError } from '../bodies/body-error.ts';
import { type BodyTable, NO_BODY } from '../bodies/body-table.ts';
import { ComponentWatch, peekChanges } from '../component-watch.ts';
import type { EngineWorld, JointDefinition, JointHandle, JointSettings } from '../engine/engine.ts';
import { type Joint, jointGeometry, jointSettings } from './definition.ts';
import { heldFrame, takeHold } from './frame.ts';
import { JOINT_KINDS } from './kinds.ts';
import { readJoint } from './read-joint.ts';

/** A joint in the engine, with what it was last told. */
interface Made {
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
  readonly #frameWatch: ComponentWatch;
  readonly #watches: readonly ComponentWatch[];
  /** By slot. */
  #made = new Map<number, Made>();
  /** Joints that are not in the engine, each with its error if any. They are tried at every update. */
  #waiting = new Map<Entity, string>();

  constructor(world: World, engine: EngineWorld, bodies: BodyTable, pixelsPerMeter: number) {
    this.#world = world;
    this.#engine = engine;
    this.#bodies = bodies;
    this.#pixelsPerMeter = pixelsPerMeter;
    const watch = (component: AnyComponent): ComponentWatch =>
      new ComponentWatch(world, world.query(component), component);
    this.#frameWatch = watch(JointFrame);
    this.#watches = [this.#frameWatch, ...JOINT_KINDS.map(({ component }) => watch(component))];
  }

  get size(): number {
    return this.#made.size;
  }

  /** The engine's handle for a joint's entity. */
  handleOf(entity: Entity): JointHandle | undefined {
    const made = this.#made.get(slotOf(entity));
    return made?.entity === entity ? made.handle : undefined;
  }

  /**
   * Follows every update of the bodies, and returns the new errors. Only in a step does it write to the world, to
   * take hold with new joints and despawn those that have lost a body.
   */
  update(isStep: boolean, haveBodiesGone: boolean): BodyError[] {
    const changed = new Set<number>();
    for (const watch of this.#watches) watch.collect(changed);
    if (haveBodiesGone) this.#dropOrphans(changed);
    const waiting = this.#waiting;
    if (changed.size + waiting.size === 0) return [];
    for (const entity of waiting.keys()) changed.add(slotOf(entity));
    this.#waiting = new Map();

    const errors: BodyError[] = [];
    for (const slot of Int32Array.from(changed).sort()) {
      const entity = this.#world.entityAt(slot);
      try {
        const joint = readJoint(this.#world, entity);
        if (joint && this.#make(joint, isStep)) continue;
        if (joint) this.#waiting.set(entity, '');
        else if (isStep) this.#world.remove(entity, JointFrame);
      } catch (error) {
        if (!(error instanceof BodyError)) throw error;
        this.#waiting.set(entity, error.message);
        if (waiting.get(entity) !== error.message) errors.push(error);
      }
      this.#destroy(slot);
    }
    // The frames just written are no change: without this, the next step would go through each new joint again.
    this.#frameWatch.collect(changed);
    return errors;
  }

  /** The bodies that the next update will wake. Changes nothing. */
  pending(): Entity[] {
    const changed = peekChanges(this.#watches);
    const isAffected = ([slot, { a, b }]: [number, Made]): boolean =>
      changed.has(slot) || !this.#world.has(a, Body) || !this.#world.has(b, Body);
    return [...this.#made].filter(isAffected).flatMap(([, { a, b }]) => [a, b]);
  }

  /** Returns a function that puts back all that is known about the engine's joints, to go with its snapshot. */
  snapshot(): () => void {
    const made = new Map(this.#made);
    const waiting = this.#waiting;
    const restores = this.#watches.map((watch) => watch.snapshot());
    return () => {
      for (const restore of restores) restore();
      this.#made = new Map(made);
      this.#waiting = waiting;
    };
  }

  /** Forgets the joints that the engine has destroyed along with a body. */
  #dropOrphans(changed: Set<number>): void {
    for (const [slot, { a, b }] of this.#made) {
      if (this.#bodies.handleOf(a) !== NO_BODY && this.#bodies.handleOf(b) !== NO_BODY) continue;
      this.#made.delete(slot);
      changed.add(slot);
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
    const frame = heldFrame(world, entity, fields) ?? (isStep ? takeHold(world, entity, fields) : undefined);
    if (!frame) return false;

    const geometry = { a, b, ...jointGeometry(joint, frame, this.#pixelsPerMeter) };
    const slot = slotOf(entity);
    const old = this.#made.get(slot);
    const isKept = old !== undefined && areAlike(old.geometry, geometry);
    if (!isKept) this.#destroy(slot);
    else if (!areAlike(old.settings, settings)) this.#engine.joints.configure(old.handle, settings);
    // Outside a step the world is being rebuilt, and what slept is to sleep on.
    const handle = isKept ? old.handle : this.#engine.joints.create({ ...geometry, ...settings }, isStep);
    this.#made.set(slot, { entity, handle, a: fields.a, b: fields.b, geometry, settings });
    return true;
  }

  #destroy(slot: number): void {
    const made = this.#made.get(slot);
    if (made) this.#engine.joints.destroy(made.handle);
    this.#made.delete(slot);
  }
}
