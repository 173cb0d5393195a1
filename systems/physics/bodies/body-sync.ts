import { Body, OneWay, Position, Rotation, SHAPES, Sleeping, Velocity } from '../../../components/index.ts';
import { isLazy } from '../../../src/for-plugins.ts';
import { type AnyComponent, type Entity, Local, type Query, slotOf, type World } from '../../../src/index.ts';
import { type ChangeTracker, type ProblemReporter, trackChanges } from '../../../src/plugin-kit/index.ts';
import { ComponentWatch, collectChanges, peekChanges } from '../component-watch.ts';
import type { BodyDefinition, BodyHandle, EngineWorld, Moves } from '../engine/engine.ts';
import { SETTINGS_FIELDS, SHAPE_FIELDS, settingsOf, shapesOf } from './body-definition.ts';
import { BodyError } from './body-error.ts';
import { BodyTable, NO_BODY } from './body-table.ts';
import { KinematicMoves } from './kinematic-moves.ts';
import { MotionSync, type Pose } from './motion-sync.ts';

/** What an update did. */
export interface BodyChanges {
  /** The entities whose body was made, reshaped or destroyed, so that its touches start again from none. */
  readonly renewed: Entity[];
  /** The entities whose body was changed or destroyed, and so cannot be asleep. */
  readonly woken: Entity[];
}

/** What the next update will do to one entity. */
export interface PendingChange {
  readonly entity: Entity;
  /** Whether it has no body in the engine yet. */
  readonly isNew: boolean;
  readonly hasNewShapes: boolean;
  /** Where the engine has it, if the game has moved it since. */
  readonly movedFrom: Pose | undefined;
}

const NO_SLOTS: ReadonlySet<number> = new Set();
const NO_CHANGES: BodyChanges = { renewed: [], woken: [] };

/** Keeps an engine world's bodies in line with the components. It starts from an empty engine world. */
export class BodySync {
  readonly table: BodyTable = new BodyTable();
  readonly kinematic: KinematicMoves;
  readonly #world: World;
  readonly #engine: EngineWorld;
  readonly #pixelsPerMeter: number;
  readonly #bodies: Query;
  readonly #motion: MotionSync;
  /** Lists whatever the watches might find, so that most steps need not ask them. */
  readonly #buildLog: ChangeTracker;
  readonly #changed = new Set<number>();
  readonly #settingsWatch: ComponentWatch;
  readonly #materialWatch: ComponentWatch;
  readonly #shapeWatches: readonly ComponentWatch[];
  /** Entities that made no body. They are tried again at every update. */
  #refused: readonly Entity[] = [];

  constructor(world: World, engine: EngineWorld, pixelsPerMeter: number) {
    this.#world = world;
    this.#engine = engine;
    this.#pixelsPerMeter = pixelsPerMeter;
    this.#bodies = world.query({ all: [Body, Position, Rotation, Velocity], none: [Local] });
    this.#motion = new MotionSync(world, this.#bodies, pixelsPerMeter);
    this.kinematic = new KinematicMoves(world, pixelsPerMeter);
    this.#buildLog = trackChanges(world, [this.#bodies, Body, OneWay, ...SHAPES]);
    this.#settingsWatch = new ComponentWatch(world, this.#bodies, Body, SETTINGS_FIELDS);
    this.#materialWatch = new ComponentWatch(world, this.#bodies, Body, SHAPE_FIELDS);
    // A query for a lazy component would make its store.
    const withShape = (shape: AnyComponent): Query =>
      isLazy(shape) ? world.query(Body) : world.query(Body, shape);
    this.#shapeWatches = [...SHAPES, OneWay].map(
      (shape) => new ComponentWatch(world, withShape(shape), shape),
    );
  }

  /**
   * Passes every change since the last update on to the engine, in order of slot. It writes no component. `dt` is the
   * length of the coming step. The update that fills a new engine world needs neither argument.
   */
  update(dt = 0, problems?: ProblemReporter): BodyChanges {
    const changed = this.#changed;
    let configured = NO_SLOTS;
    let reshaped = NO_SLOTS;
    if (this.#buildLog.take().length > 0) {
      configured = collectChanges([this.#settingsWatch]);
      reshaped = collectChanges([this.#materialWatch, ...this.#shapeWatches]);
      for (const slot of [...configured, ...reshaped]) changed.add(slot);
    }
    this.#motion.collect(this.table, changed);
    this.kinematic.collect(changed);
    if (changed.size + this.#refused.length === 0) return NO_CHANGES;
    for (const entity of this.#refused) changed.add(slotOf(entity));
    const slots = Int32Array.from(changed).sort();
    changed.clear();

    const changes: BodyChanges = { renewed: [], woken: [] };
    const refused: Entity[] = [];
    this.#refused = refused;
    for (const slot of slots) {
      const entity = this.#world.entityAt(slot);
      const isBody = this.#bodies.has(entity);
      const handle = this.table.handleOf(entity);
      if (handle !== NO_BODY) changes.woken.push(entity);
      if (!isBody || handle === NO_BODY) this.#destroy(slot, changes);
      if (!isBody) continue;
      try {
        if (handle === NO_BODY) this.#create(entity, changes);
        else this.#change(entity, handle, configured.has(slot), reshaped.has(slot), dt, changes);
      } catch (error) {
        if (!(error instanceof BodyError)) throw error;
        this.#destroy(slot, changes);
        refused.push(entity);
        problems?.report(error);
      }
    }
    return changes;
  }

  /** What the next update will do. Changes nothing. */
  pending(): PendingChange[] {
    const shapes = peekChanges(this.#shapeWatches);
    const materials = peekChanges([this.#materialWatch]);
    const changed = new Set([...peekChanges([this.#settingsWatch]), ...materials, ...shapes]);
    this.#motion.peek(this.table, changed);
    return Array.from(changed, (slot) => {
      const entity = this.#world.entityAt(slot);
      const isNew = this.table.handleOf(entity) === NO_BODY;
      return {
        entity,
        isNew,
        hasNewShapes: shapes.has(slot) || (!isNew && materials.has(slot)),
        movedFrom: !isNew && this.#bodies.has(entity) ? this.#motion.poseBefore(slot) : undefined,
      };
    });
  }

  /** Whether an entity has all the components that a body needs. */
  isDue(entity: Entity): boolean {
    return this.#bodies.has(entity);
  }

  /** Throws a `BodyError` if an entity has those components, and they make no body. */
  check(entity: Entity): void {
    if (this.isDue(entity)) this.#read(entity);
  }

  /** Writes a step's moves into the columns. */
  pull(moves: Moves): void {
    this.#motion.pull(moves, this.table);
    this.kinematic.finishStep(this.#motion);
  }

  /** Returns a function that puts back all that is known about the engine world, to go with its snapshot. */
  snapshot(): () => void {
    const refused = this.#refused;
    const watches = [this.#settingsWatch, this.#materialWatch, ...this.#shapeWatches];
    const restores = [this.table, this.#motion, this.kinematic, ...watches].map((part) => part.snapshot());
    return () => {
      for (const restore of restores) restore();
      this.#refused = refused;
      this.#buildLog.reset();
    };
  }

  /** Throws a `BodyError` if the components make no body. */
  #read(entity: Entity): Pick<BodyDefinition, 'settings' | 'shapes'> & { pose: Pose; velocity: Velocity } {
    return {
      pose: this.#motion.poseOf(entity),
      settings: settingsOf(this.#world, entity),
      shapes: shapesOf(this.#world, entity, this.#pixelsPerMeter),
      velocity: this.#motion.velocityOf(entity),
    };
  }

  #create(entity: Entity, { renewed }: BodyChanges): void {
    const { pose, settings, shapes, velocity } = this.#read(entity);
    const isStill = velocity.x === 0 && velocity.y === 0 && velocity.angular === 0;
    const asleep = isStill && this.#world.has(entity, Sleeping);
    const position = { x: pose.x / this.#pixelsPerMeter, y: pose.y / this.#pixelsPerMeter };
    const handle = this.#engine.bodies.create({ asleep, position, angle: pose.angle, settings, shapes });
    this.table.add(entity, handle);
    renewed.push(entity);
    this.#motion.accept(slotOf(entity));
    if (!asleep) this.#setVelocity(handle, velocity);
  }

  #change(
    entity: Entity,
    handle: BodyHandle,
    isConfigured: boolean,
    isReshaped: boolean,
    dt: number,
    { renewed }: BodyChanges,
  ): void {
    const { bodies } = this.#engine;
    const slot = slotOf(entity);
    if (isConfigured) bodies.configure(handle, settingsOf(this.#world, entity));

    const pose = this.#motion.poseOf(entity);
    const velocity = this.#motion.velocityOf(entity);
    const from = this.kinematic.savedStartOf(entity) ?? this.#motion.poseBefore(slot);
    const wasDriven = this.kinematic.stop(entity);
    const drive = from && this.kinematic.drive(entity, from, pose, velocity, dt);
    if (from || wasDriven) {
      const { x, y, angle } = drive?.start ?? pose;
      bodies.setPose(handle, x / this.#pixelsPerMeter, y / this.#pixelsPerMeter, angle);
    }
    // Moving a static body wakes nothing that rests on it; replacing its shapes does.
    if (isReshaped || (from && this.#world.get(entity, Body).type === 'static')) {
      bodies.setShapes(handle, shapesOf(this.#world, entity, this.#pixelsPerMeter));
      renewed.push(entity);
    }
    if (drive || wasDriven || isConfigured || this.#motion.hasNewVelocity(slot)) {
      this.#setVelocity(handle, drive?.velocity ?? velocity);
    }
    this.#motion.accept(slot);
  }

  #setVelocity(handle: BodyHandle, { x, y, angular }: Velocity): void {
    this.#engine.bodies.setVelocity(handle, x / this.#pixelsPerMeter, y / this.#pixelsPerMeter, angular);
  }

  #destroy(slot: number, { renewed }: BodyChanges): void {
    const handle = this.table.handleAt(slot);
    if (handle === NO_BODY) return;
    const entity = this.table.entityOf(handle);
    this.#engine.bodies.destroy(handle);
    this.table.remove(slot);
    this.kinematic.stop(entity);
    renewed.push(entity);
  }
}
