import { sceneFinders, TeleportedChildren } from '../../components/for-plugins.ts';
import { InScene, Origin, Position, Teleported, Trail } from '../../components/index.ts';
import { NO_ENTITY, type World } from '../../src/index.ts';
import { type EntityObjects, objectPerEntity } from '../../src/plugin-kit/index.ts';
import type { DrawnPoint } from './drawn-point.ts';
import { PLACEMENT, type StripBatches } from './strip-batches.ts';
import { StripLook } from './strip-records.ts';
import { type TrailFrame, TrailStrip } from './trail-strip.ts';

/** Keeps a strip in `batches` for each `Trail`, and for each one that has ended and is still fading. */
export class TrailStrips {
  readonly #world: World;
  readonly #batches: StripBatches;
  readonly #growing: EntityObjects<TrailStrip>;
  readonly #fading = new Set<TrailStrip>();
  readonly #frame: TrailFrame = { time: 0, jump: 0, shiftX: 0, shiftY: 0 };
  readonly #origin: Origin;

  constructor(world: World, batches: StripBatches, point: DrawnPoint) {
    this.#world = world;
    this.#batches = batches;
    this.#origin = { ...world.resource(Origin) };
    this.#growing = objectPerEntity(world, world.query(Trail, Position), {
      watch: [Trail, InScene, ...PLACEMENT],
      create: (entity) => new TrailStrip(entity, world.get(entity, Trail), this.#frame, point),
      update(strip, entity) {
        strip.style = world.get(entity, Trail);
        strip.look = new StripLook(strip.style);
        const scene = world.has(entity, InScene) && world.get(entity, InScene).name;
        strip.scene = scene ? sceneFinders.get(world)?.(scene) : undefined;
        batches.place(strip, entity, strip.style.z);
      },
      destroy: (strip) => {
        strip.entity = NO_ENTITY;
        this.#fading.add(strip);
      },
    });
  }

  /** Catches up with the world, `dt` seconds after the last frame. A move of `jump` pixels leaves a gap. */
  update(dt: number, jump: number): void {
    const world = this.#world;
    const frame = this.#frame;
    const { x, y } = world.resource(Origin);
    frame.time += dt;
    frame.jump = jump;
    frame.shiftX = x - this.#origin.x;
    frame.shiftY = y - this.#origin.y;
    this.#origin.x = x;
    this.#origin.y = y;
    this.#growing.sync();
    for (const entity of world.events(Teleported)) this.#growing.get(entity)?.cut();
    for (const slot of world.resource(TeleportedChildren).slots)
      this.#growing.get(world.entityAt(slot))?.cut();
    for (const strip of this.#fading) {
      if (!strip.isOver && !strip.scene?.aborted) continue;
      this.#fading.delete(strip);
      this.#batches.remove(strip);
    }
  }

  /** Erases what every trail has left so far. */
  clear(): void {
    for (const [, strip] of this.#growing) strip.clear();
    for (const strip of this.#fading) strip.clear();
  }
}
