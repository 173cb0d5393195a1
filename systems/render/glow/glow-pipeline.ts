import {
  drawnShapeOf,
  Glow,
  NO_COLOR,
  Renderable,
  Sprite,
  SpriteAnimation,
} from '../../../components/index.ts';
import type { Component, Entity, Fields, Query, World } from '../../../src/index.ts';
import { type ComponentStore, storeOf } from '../../../src/plugin-kit/index.ts';
import { DataTexture } from '../data-texture.ts';
import { GeometryStore, type SharedGeometry } from '../outlines/geometry-store.ts';
import { packColor } from '../pipelines/paint.ts';
import type { Pipeline, SlotTable } from '../pipelines/pipeline.ts';
import { glowEdges } from './glow-edges.ts';
import { glowGlsl } from './glow-glsl.ts';

/** The pipeline that draws each `Glow`. Its quads go just under those that the entity's own pipeline draws. */
export class GlowPipeline implements Pipeline {
  readonly #world: World;
  readonly #glowing: Query;
  readonly #glow: ComponentStore<typeof Glow.fields>;
  readonly #paint: ComponentStore<typeof Renderable.fields>;
  /** By slot: the geometry's first texel and whether it turns, the radius, the strength, the colour. */
  readonly #records = new DataTexture(4);
  readonly #store = new GeometryStore();
  readonly #held = new Map<number, SharedGeometry>();
  readonly name = 'glow';
  readonly components = [];
  readonly dependencies = [Glow];
  readonly glsl = glowGlsl;
  readonly wgsl = async () => (await import('./glow-wgsl.ts')).glowWgsl;
  readonly resources = { uGlows: this.#records.source, uGlowEdges: this.#store.texture.source };

  constructor(world: World) {
    this.#world = world;
    this.#glow = storeOf(world, Glow);
    this.#paint = storeOf(world, Renderable);
    this.#glowing = world.query({ all: [Glow], none: [Sprite, SpriteAnimation] });
  }

  /** Whether any entity has a glow. */
  get inUse(): boolean {
    return this.#held.size > 0;
  }

  /** How many quads draw the glow of a slot. */
  quadsOf(slot: number): number {
    return this.inUse ? (this.#held.get(slot)?.pieces ?? 0) : 0;
  }

  /** How far the glow of a slot reaches beyond its outline, before `Scale`. */
  reachOf(slot: number): number {
    return this.#held.has(slot) ? this.#records.floats[slot * 4 + 1] : 0;
  }

  /** Runs after the other pipelines, and widens their `radii`. Returns whether any glow's number of quads has changed. */
  update(slots: Readonly<Int32Array>, count: number, table: SlotTable): boolean {
    if (this.#glowing.size === 0 && !this.inUse) return false;
    this.#records.reserve(this.#world.extent);
    let hasChanged = false;
    for (let i = 0; i < count; i++) {
      const before = this.quadsOf(slots[i]);
      if (!this.#write(slots[i], table)) this.release(slots[i]);
      if (this.quadsOf(slots[i]) !== before) hasChanged = true;
    }
    this.#records.upload();
    this.#store.texture.upload();
    return hasChanged;
  }

  release(slot: number): void {
    const geometry = this.#held.get(slot);
    if (geometry) this.#store.release(geometry);
    this.#held.delete(slot);
  }

  destroy(): void {
    this.#records.destroy();
    this.#store.texture.destroy();
  }

  /** Returns whether the slot has a glow. */
  #write(slot: number, { quads, turns, radii }: SlotTable): boolean {
    if (quads[slot] === 0 || !this.#glow.has(slot)) return false;
    const entity = this.#world.entityAt(slot);
    if (!this.#glowing.has(entity)) return false;
    const glow = this.#glow.columns;
    if (!(glow.radius[slot] > 0 && glow.strength[slot] > 0)) return false;
    const paint = this.#paint.columns;
    const isStroked = paint.stroke[slot] !== NO_COLOR && paint.strokeWidth[slot] > 0;
    const own = isStroked ? paint.stroke[slot] : paint.fill[slot];
    const radius = glow.radius[slot] + (isStroked ? paint.strokeWidth[slot] / 2 : 0);
    const geometry = this.#hold(slot, entity);
    radii[slot] = Math.max(radii[slot], geometry.radius + radius);

    const { words, floats } = this.#records;
    words[slot * 4] = geometry.start * 2 + turns[slot];
    floats[slot * 4 + 1] = radius;
    floats[slot * 4 + 2] = glow.strength[slot];
    words[slot * 4 + 3] = packColor(
      glow.color[slot] === NO_COLOR ? own : glow.color[slot],
      paint.alpha[slot],
    );
    this.#records.touch(slot);
    return true;
  }

  #hold(slot: number, entity: Entity): SharedGeometry {
    const key = this.#shapeKey(slot, entity);
    const held = this.#held.get(slot);
    if (held?.key === key) return held;
    const geometry = this.#store.hold(key, () => glowEdges(this.#world, entity));
    this.release(slot);
    this.#held.set(slot, geometry);
    return geometry;
  }

  /** Equal for equal shapes. Equal lists have equal ids in their columns. */
  #shapeKey(slot: number, entity: Entity): string {
    const shape = drawnShapeOf(this.#world, entity) as Component<Fields>;
    const columns = Object.values(storeOf(this.#world, shape).columns);
    return `${shape.name} ${columns.map((column) => column[slot])}`;
  }
}
