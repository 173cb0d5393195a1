import type {
  BodyHandle,
  EngineInfo,
  EngineSnapshot,
  EngineWorld,
  StepResult,
  TouchPoint,
  WorldDefinition,
} from '../engine/engine.ts';
import { createMoves } from '../engine/moves.ts';
import { Box2DBodies } from './bodies.ts';
import { chooseReader } from './choose-reader.ts';
import type { StepReader } from './getter-reader.ts';
import { Ids } from './ids.ts';
import { Box2DJoints } from './joints.ts';
import type { Box2D, Box2DBuild } from './load.ts';
import { touchPoints } from './manifolds.ts';
import { MemoryPages } from './memory-pages.ts';
import type { Threads } from './threads.ts';
import { createScratch, type Scratch, take } from './values.ts';
import type { b2BodyId, b2WorldId } from './vendor/box2d.js';

/** Box2D's recommended number. */
const SUB_STEPS = 4;

/** Box2D's own functions and ids. The ids change when a game is loaded, so do not keep them. */
export interface Box2DNative {
  readonly b2: Box2D;
  readonly world: b2WorldId;
  readonly build: Box2DBuild;
  /** Whether results are read straight from wasm memory, and not through the slower bindings. */
  readonly readsMemory: boolean;
  body(handle: BodyHandle): b2BodyId;
}

type Instance = Pick<Box2DNative, 'b2' | 'build' | 'readsMemory'>;

/** A Box2D world behind the engine interface, alone in its wasm instance. */
export class Box2DWorld implements EngineWorld<Box2DNative> {
  native!: Box2DNative;
  readonly info: EngineInfo;
  readonly bodies: Box2DBodies;
  readonly joints: Box2DJoints;
  readonly #ids = new Ids({ index1: 0, generation: 0 });
  #definition: WorldDefinition;
  readonly #scratch: Scratch;
  readonly #threads: Threads | undefined;
  /** An address just past the start of the heap, which grows upwards from there. */
  readonly #heapStart: number;
  readonly #read: StepReader;
  readonly #moves = createMoves();
  readonly #pages = new MemoryPages();

  constructor(b2: Box2D, build: Box2DBuild, definition: WorldDefinition, threads?: Threads) {
    this.#threads = threads;
    this.info = { simd: build === 'simd', threads: threads?.count ?? 1 };
    this.#heapStart = threads?.start ?? b2._malloc(4);
    this.#scratch = createScratch(b2);
    this.bodies = new Box2DBodies(b2, this.#ids, this.#scratch, () => this.#definition);
    this.joints = new Box2DJoints(b2, this.#ids, this.#scratch, this.bodies);
    const { read, direct } = chooseReader(b2, this.#scratch);
    this.#read = read;
    this.#definition = definition;
    this.#open({ b2, build, readsMemory: direct });
  }

  configure(definition: WorldDefinition): void {
    this.#definition = definition;
    const { gravity, bounceThreshold, maxSpeed } = definition;
    const { b2, world } = this.native;
    take(new b2.b2Vec2(gravity.x, gravity.y), (vector) => b2.b2World_SetGravity(world, vector));
    b2.b2World_SetRestitutionThreshold(world, bounceThreshold);
    b2.b2World_SetMaximumLinearSpeed(world, maxSpeed);
    for (const body of this.#ids.handles()) {
      this.bodies.updateSleepThreshold(body);
      b2.b2Body_SetAwake(this.#ids.body(body), true);
    }
  }

  step(dt: number): StepResult {
    this.native.b2.b2World_Step(this.#ids.world, dt, SUB_STEPS);
    this.#threads?.afterStep();
    this.#ids.noteStep();
    return this.#read(this.#ids, this.#moves);
  }

  touchPoints(): TouchPoint[] {
    return touchPoints(this.native.b2, this.#ids);
  }

  memoryInUse(): number {
    return this.native.b2.GetMemoryStats().allocatedSpace;
  }

  clear(): void {
    this.#close();
    this.#open(this.native);
  }

  /** The instance holds nothing but this world, so its memory is the snapshot. */
  snapshot(): EngineSnapshot {
    const pages = this.#pages.copy(this.#words(), this.#heapStart + this.native.b2.GetMemoryStats().arena);
    const ids = new Ids(this.#ids.world).copyFrom(this.#ids);
    const definition = this.#definition;
    const restore = (): void => {
      this.#pages.restore(this.#words(), pages, this.#threads);
      this.#definition = definition;
      this.#use(this.native, ids);
    };
    return Object.assign(restore, { release: () => this.#pages.release(pages) });
  }

  destroy(): void {
    this.#close();
    this.#threads?.stop();
  }

  /** Made each time, since growth replaces the buffer. */
  #words(): Int32Array {
    return new Int32Array(this.native.b2.HEAPU8.buffer);
  }

  #close(): void {
    const { b2, world } = this.native;
    if (b2.b2World_IsValid(world)) b2.b2DestroyWorld(world);
  }

  #open(instance: Instance): void {
    const { b2 } = instance;
    const tasks = this.#threads?.tasks;
    const world = take(b2.b2DefaultWorldDef(), (definition) =>
      tasks ? b2.b2CreateThreadedWorld(definition, tasks) : b2.b2CreateWorld(definition),
    );
    this.#use(instance, new Ids(world));
    this.configure(this.#definition);
  }

  #use(instance: Instance, ids: Ids): void {
    this.#ids.copyFrom(ids);
    this.native = { ...instance, world: ids.world, body: (handle) => this.#ids.body(handle) };
  }
}
