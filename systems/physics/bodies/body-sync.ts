import { Body, Position, Rotation, SHAPES, Sleeping, Velocity } from '../../../components/index.ts';
import { type Entity, Local, type Query, slotOf, type World } from '../../../src/index.ts';
import { ComponentWatch, peekChanges } from '../component-watch.ts';
import type { BodyHandle, EngineWorld, Moves } from '../engine/engine.ts';
import { SETTINGS_FIELDS, SHAPE_FIELDS, settingsOf, shapesOf } from './body-definition.ts';
import { BodyError } from './body-error.ts';
import { BodyTable, NO_BODY } from './body-table.ts';
import { MotionSync } from './motion-sync.ts';

/** What an update did. */
export interface BodyChanges {
  /** The slots whose body was made, reshaped or destroyed, so that its touches start again from none. */
  readonly renewed: Set<number>;
  /** The entities whose body was changed or destroyed, and so cannot be asleep. */
  readonly disturbed: Entity[];
  readonly errors: BodyError[];
}

/** Keeps an engine world's bodies in line with the components. It starts from an empty engine world. */
export class BodySync {
  readonly table: BodyTable = new BodyTable();
  readonly #world: World;
  readonly #engine: EngineWorld;
  readonly #pixelsPerMeter: number;
  readonly #bodies: Query;
  readonly #motion: MotionSync;
  readonly #settingsWatch: ComponentWatch;
  readonly #shapeWatches: readonly ComponentWatch[];
  /** Entities that made no body, each with its error. They are tried at every update, and reported once. */
  #refused = new Map<Entity, string>();

  constructor(world: World, engine: EngineWorld, pixelsPerMeter: number) {
    this.#world = world;
    this.#engine = engine;
    this.#pixelsPerMeter = pixelsPerMeter;
    this.#bodies = world.query({ all: [Body, Position, Rotation, Velocity], none: [Local] });
    this.#motion = new MotionSync(world, pixelsPerMeter);
    this.#settingsWatch = new ComponentWatch(world, this.#bodies, Body, SETTINGS_FIELDS);
    this.#shapeWatches = [
      new ComponentWatch(world, this.#bodies, Body, SHAPE_FIELDS),
      ...SHAPES.map((component) => new ComponentWatch(world, world.query(Body, component), component)),
    ];
  }

  /** Passes every change since the last update on to the engine, in order of slot. It writes no component. */
  update(): BodyChanges {
    const configured = new Set<number>();
    const renewed = new Set<number>();
    this.#settingsWatch.collect(configured);
    for (const watch of this.#shapeWatches) watch.collect(renewed);
    const changed = new Set([...configured, ...renewed]);
    this.#motion.collect(this.#bodies.slots, changed);
    const refused = this.#refused;
    for (const entity of refused.keys()) changed.add(slotOf(entity));
    this.#refused = new Map();

    const errors: BodyError[] = [];
    const disturbed: Entity[] = [];
    for (const slot of Int32Array.from(changed).sort()) {
      const entity = this.#world.entityAt(slot);
      const isBody = this.#bodies.has(entity);
      if (this.table.handleOf(entity) !== NO_BODY) disturbed.push(entity);
      if (!isBody || this.table.handleOf(entity) === NO_BODY) this.#destroy(slot, renewed);
      if (!isBody) continue;
      try {
        const handle = this.table.handleAt(slot);
        if (handle === NO_BODY) this.#create(entity);
        else this.#change(entity, handle, configured.has(slot), renewed);
      } catch (error) {
        if (!(error instanceof BodyError)) throw error;
        this.#destroy(slot, renewed);
        this.#refused.set(entity, error.message);
        if (refused.get(entity) !== error.message) errors.push(error);
      }
    }
    return { renewed, disturbed, errors };
  }

  /** The entities whose body the next update will change. Changes nothing. */
  pending(): Entity[] {
    const changed = peekChanges([this.#settingsWatch, ...this.#shapeWatches]);
    this.#motion.collect(this.#bodies.slots, changed);
    const entities = Array.from(changed, (slot) => this.#world.entityAt(slot));
    return entities.filter((entity) => this.table.handleOf(entity) !== NO_BODY);
  }

  /** Writes a step's moves into the columns. */
  pull(moves: Moves): void {
    this.#motion.pull(moves, this.table);
  }

  /** Returns a function that puts back all that is known about the engine world, to go with its snapshot. */
  snapshot(): () => void {
    const refused = this.#refused;
    const parts = [this.table, this.#motion, this.#settingsWatch, ...this.#shapeWatches];
    const restores = parts.map((part) => part.snapshot());
    return () => {
      for (const restore of restores) restore();
      this.#refused = refused;
    };
  }

  #create(entity: Entity): void {
    const { bodies } = this.#engine;
    const { position, angle } = this.#motion.poseOf(entity);
    const settings = settingsOf(this.#world, entity);
    const asleep = this.#world.has(entity, Sleeping) && this.#motion.acceptRest(slotOf(entity));
    const handle = bodies.create({
      asleep,
      position,
      angle,
      settings,
      shapes: shapesOf(this.#world, entity, this.#pixelsPerMeter),
    });
    this.table.add(entity, handle);
    this.#motion.acceptPose(slotOf(entity));
    if (!asleep) this.#motion.pushVelocity(entity, bodies, handle, true);
  }

  #change(entity: Entity, handle: BodyHandle, isConfigured: boolean, renewed: Set<number>): void {
    const { bodies } = this.#engine;
    const slot = slotOf(entity);
    if (isConfigured) bodies.configure(handle, settingsOf(this.#world, entity));
    if (this.#motion.acceptPose(slot)) {
      const { position, angle } = this.#motion.poseOf(entity);
      bodies.setPose(handle, position.x, position.y, angle);
      // Moving a static body wakes nothing that rests on it; replacing its shapes does.
      if (this.#world.get(entity, Body).type === 'static') renewed.add(slot);
    }
    if (renewed.has(slot)) bodies.setShapes(handle, shapesOf(this.#world, entity, this.#pixelsPerMeter));
    this.#motion.pushVelocity(entity, bodies, handle, isConfigured);
  }

  #destroy(slot: number, renewed: Set<number>): void {
    const handle = this.table.handleAt(slot);
    if (handle === NO_BODY) return;
    this.#engine.bodies.destroy(handle);
    this.table.remove(slot);
    renewed.add(slot);
  }
}
