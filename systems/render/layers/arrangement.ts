import { Bounds, type Container } from 'pixi.js';
import { Scale } from '../../../components/index.ts';
import { slotOf, type World } from '../../../src/index.ts';
import type { DrawnEntities } from '../kinds/drawn-entities.ts';
import { grown } from '../kinds/grown.ts';
import type { Kind } from '../kinds/kind.ts';
import type { Poses } from '../poses/poses.ts';
import { DrawList } from '../quads/draw-list.ts';
import type { RunMeshes } from '../quads/run-meshes.ts';
import { WrapCopies } from '../wrapping/wrap-copies.ts';
import { Attachments } from './attachments.ts';
import { Blends } from './blends.ts';
import { Culling } from './culling.ts';
import { CutOuts } from './cut-outs.ts';
import { LayerTree } from './layer-tree.ts';
import { Layers, type SceneLayer } from './layers.ts';
import { type Listing, listLayer } from './listing.ts';
import { Placement } from './placement.ts';
import { Reach } from './reach.ts';
import { Stacking } from './stacking.ts';

/** Decides what each layer's container holds, and in what order. The list is rewritten only when that changes. */
export class Arrangement implements Listing {
  readonly layers: Layers;
  readonly drawn: DrawnEntities;
  readonly attachments: Attachments;
  readonly cutOuts: CutOuts;
  readonly blends: Blends;
  readonly copies: WrapCopies;
  readonly stacking: Stacking;
  readonly placement: Placement;
  readonly list: DrawList;
  readonly tree: LayerTree;
  apart = new Uint8Array(0);
  /** Whether the list must be rewritten, whatever culling finds. */
  isListStale = true;
  readonly #world: World;
  readonly #poses: Poses;
  readonly #reach: Reach;
  readonly #culling: Culling;
  readonly #bounds = new Bounds();
  #isCullStale = true;

  constructor(world: World, poses: Poses, kinds: readonly Kind[], drawn: DrawnEntities) {
    this.#world = world;
    this.#poses = poses;
    this.drawn = drawn;
    this.layers = new Layers(world);
    this.attachments = new Attachments(world);
    this.cutOuts = new CutOuts(world);
    this.blends = new Blends(world);
    this.copies = new WrapCopies(world);
    this.stacking = new Stacking(world, this.layers, drawn, this.attachments);
    this.placement = new Placement(world, poses, kinds, drawn, this.attachments);
    this.list = new DrawList(kinds);
    this.tree = new LayerTree(this.list);
    this.#reach = new Reach(world, poses.scales);
    this.#culling = new Culling(poses, this.copies);
  }

  /** Takes in the world's changes, and forgets the last frame's views. */
  update(): void {
    const { layers, drawn, stacking } = this;
    layers.update();
    for (let i = 0; i < layers.list.length; i++) layers.list[i].viewCount = 0;
    this.apart = grown(this.apart, this.#world.extent);
    if (drawn.update()) this.isListStale = true;
    if (this.attachments.update()) this.#markApart();
    if (stacking.update()) this.isListStale = true;
    if (this.blends.update()) this.isListStale = true;
    if (this.#reach.update(drawn)) this.#isCullStale = true;
    if (this.copies.update(this.#poses, stacking.sorted, this.#reach.radii)) this.isListStale = true;
  }

  /** Fills each layer's container with what its views see. */
  cull(meshes: RunMeshes): void {
    const layers = this.layers.list;
    if (this.cutOuts.update()) this.#markApart();
    if (this.attachments.holders.size > 0) this.#poseAttached();
    const isStale = this.isListStale || this.#isCullStale;
    const hasChanged = this.#culling.update(
      layers,
      this.stacking.sorted,
      this.#reach.radii,
      this.apart,
      isStale,
    );
    if (hasChanged || this.isListStale) {
      this.list.begin();
      for (const layer of layers) listLayer(this, layer, this.#culling.of(layer));
      this.list.end();
      meshes.show(this.list.runs);
      this.tree.apply(meshes);
    }
    this.isListStale = this.#isCullStale = false;
    if (this.cutOuts.holders.size > 0) this.#fitCutOuts();
  }

  /** The layer of a slot that shows. */
  layerAt(slot: number): SceneLayer | undefined {
    const rank = this.stacking.sorted.ranks[slot];
    return rank > 0 ? this.layers.list[rank - 1] : undefined;
  }

  destroy(): void {
    this.attachments.destroy();
    this.cutOuts.destroy();
    this.layers.destroy();
    this.list.texture.destroy();
  }

  #markApart(): void {
    this.apart.fill(0);
    for (const slot of this.attachments.holders.keys()) this.apart[slot] = 1;
    for (const slot of this.cutOuts.holders.keys()) this.apart[slot] = 1;
    this.isListStale = true;
  }

  /** One that is out of sight is not listed, so that it does not cut a run in two. */
  #poseAttached(): void {
    for (const holder of this.attachments.holders.values()) {
      const slot = slotOf(holder.entity);
      const layer = this.layerAt(slot);
      if (layer) this.placement.poseHolder(holder, layer);
      else holder.container.visible = false;
      const isApart = Number(holder.container.visible || this.cutOuts.holders.has(slot));
      if (this.apart[slot] !== isApart) this.isListStale = true;
      this.apart[slot] = isApart;
    }
  }

  /** Meshes have no bounds for Pixi to find a filter's area from. */
  #fitCutOuts(): void {
    for (const { entity, container } of this.cutOuts.holders.values()) {
      const layer = this.layerAt(slotOf(entity));
      if (!layer) continue;
      const bounds = this.placement.bounds(entity, this.#bounds);
      const halo = this.drawn.halos.reachOf(slotOf(entity));
      if (halo > 0)
        bounds.pad(halo * (this.#world.has(entity, Scale) ? this.#poses.scales.reach(slotOf(entity)) : 1));
      bounds.pad(1 + filterPadding(this.attachments.of(entity)));
      if (this.copies.wraps && layer.space === 'world') this.copies.spread(slotOf(entity), bounds);
      container.filterArea?.copyFromBounds(bounds);
    }
  }
}

/** How far the filters on some containers and their descendants can draw beyond their bounds. */
function filterPadding(containers: readonly Container[]): number {
  let most = 0;
  for (const { filters, children } of containers) {
    let padding = filterPadding(children);
    for (const filter of filters ?? []) padding += filter.padding;
    most = Math.max(most, padding);
  }
  return most;
}
