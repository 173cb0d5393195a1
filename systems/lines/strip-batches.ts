import { Blend, DrawOrder, Hidden, HiddenByParent, Position, WrapArea } from '../../components/index.ts';
import { type AnyComponent, type Entity, Local, NO_ENTITY, type World } from '../../src/index.ts';
import { QuadMesh, type RenderApi } from '../render/index.ts';
import { StripRecords } from './strip-records.ts';
import { STRIP_SHADERS } from './strip-shaders.ts';

/** The components that `StripBatches.place` reads. */
export const PLACEMENT: readonly AnyComponent[] = [DrawOrder, Blend, Hidden, HiddenByParent];

/** Spare batches past this many are freed. */
const MOST_SPARE = 8;

/** A line or a trail. */
export interface Strip {
  /** Adds its points as they are in this frame. `area` has no size on a layer that does not wrap. */
  write(records: StripRecords, area: WrapArea, isInWorld: boolean): void;
}

/** The strips of one layer, z and blend mode. A `Local` entity gives them their place in the order. */
class Batch {
  readonly strips = new Set<Strip>();
  readonly records = new StripRecords();
  key = '';
  order: DrawOrder = { layer: '', z: 0 };
  blend: Blend = { mode: 'normal' };
  entity: Entity = NO_ENTITY;
  mesh: QuadMesh | undefined;
}

/** Draws strips, with one draw call for all that share a layer, a z and a blend mode. */
export class StripBatches {
  readonly #world: World;
  readonly #render: RenderApi;
  readonly #byKey = new Map<string, Batch>();
  readonly #byStrip = new Map<Strip, Batch>();
  /** Emptied batches are used again, because a game that sorts by y changes a strip's z in every frame. */
  readonly #spare: Batch[] = [];

  constructor(world: World, render: RenderApi) {
    this.#world = world;
    this.#render = render;
  }

  /** Draws a strip on an entity's layer and with its blend mode, `raise` above its z. Hides it if the entity is hidden. */
  place(strip: Strip, entity: Entity, raise: number): void {
    const world = this.#world;
    const { layer, z } = world.has(entity, DrawOrder) ? world.get(entity, DrawOrder) : { layer: '', z: 0 };
    const mode = world.has(entity, Blend) ? world.get(entity, Blend).mode : 'normal';
    const isHidden = world.has(entity, Hidden) || world.has(entity, HiddenByParent);
    const key = isHidden ? undefined : `${z + raise} ${mode} ${layer}`;
    if (key === this.#byStrip.get(strip)?.key) return;
    this.remove(strip);
    if (key === undefined) return;
    const batch = this.#byKey.get(key) ?? this.#open(key, { layer, z: z + raise }, { mode });
    batch.strips.add(strip);
    this.#byStrip.set(strip, batch);
  }

  remove(strip: Strip): void {
    const batch = this.#byStrip.get(strip);
    this.#byStrip.delete(strip);
    if (!batch?.strips.delete(strip) || batch.strips.size > 0) return;
    this.#byKey.delete(batch.key);
    this.#spare.push(batch);
  }

  /** Call it in each frame, after `place` and `remove`. */
  update(): void {
    while (this.#spare.length > MOST_SPARE) this.#free(this.#spare.pop() as Batch);
    // A new batch has no entity yet, and a game may despawn everything.
    for (const batch of this.#byKey.values()) if (!this.#world.isAlive(batch.entity)) this.#spawn(batch);
  }

  destroy(): void {
    for (const batch of [...this.#byKey.values(), ...this.#spare]) this.#free(batch);
  }

  #open(key: string, order: DrawOrder, blend: Blend): Batch {
    const batch = Object.assign(this.#spare.pop() ?? new Batch(), { key, order, blend });
    if (this.#world.isAlive(batch.entity)) this.#world.set(batch.entity, DrawOrder(order), Blend(blend));
    this.#byKey.set(key, batch);
    return batch;
  }

  #spawn(batch: Batch): void {
    batch.mesh?.destroy();
    batch.entity = this.#world.spawn(Local(), Position(), DrawOrder(batch.order), Blend(batch.blend));
    const { records, strips, entity } = batch;
    const mesh = new QuadMesh(this.#render, entity, {
      ...STRIP_SHADERS,
      textures: { uPoints: records.texture },
      beforeDraw: () => {
        const isInWorld = this.#render.layerOf(entity).space === 'world';
        const area = isInWorld ? this.#world.resource(WrapArea) : WrapArea.initial;
        records.count = 0;
        for (const strip of strips) strip.write(records, area, isInWorld);
        records.texture.touchRange(0, 2 * records.count);
        mesh.count = Math.max(0, records.count - 1);
      },
    });
    batch.mesh = mesh;
  }

  #free({ mesh, entity, records }: Batch): void {
    mesh?.destroy();
    records.texture.destroy();
    this.#world.despawn(entity);
  }
}
