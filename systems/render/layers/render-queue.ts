import { Bounds, type Container } from 'pixi.js';
import { Scale } from '../../../components/index.ts';
import { slotOf, type World } from '../../../src/index.ts';
import { entityLabel } from '../../../src/plugin-kit/index.ts';
import { BoundingRadii } from '../culling/bounding-radii.ts';
import { Culling } from '../culling/culling.ts';
import { FilterContainers } from '../filters/filter-containers.ts';
import { grown } from '../grown.ts';
import type { DrawnEntities } from '../pipelines/drawn-entities.ts';
import type { Pipeline } from '../pipelines/pipeline.ts';
import type { Poses } from '../poses/poses.ts';
import type { Problems } from '../problems.ts';
import type { BatchMeshes } from '../quads/batch-meshes.ts';
import { DrawList } from '../quads/draw-list.ts';
import { WrapCopies } from '../wrapping/wrap-copies.ts';
import type { Attachment, DrawnPose } from './attachment.ts';
import { Attachments } from './attachments.ts';
import { BlendModes } from './blend-modes.ts';
import { DepthSorter } from './depth-sorter.ts';
import { EntityBounds } from './entity-bounds.ts';
import { LayerTree } from './layer-tree.ts';
import { type DrawLayer, Layers } from './layers.ts';
import { type Listing, listLayer } from './list-layer.ts';

/** Each copy takes one of the 1,023 blocks of uniforms that Pixi has for a picture on WebGPU. */
const MOST_CONTAINER_COPIES = 256;
const pose: DrawnPose = { x: 0, y: 0, angle: 0, scaleX: 1, scaleY: 1 };

/** Decides what each layer's container holds, and in what order. The list is rewritten only when that changes. */
export class RenderQueue implements Listing {
  readonly layers: Layers;
  readonly drawn: DrawnEntities;
  readonly attachments: Attachments;
  readonly filterContainers: FilterContainers;
  readonly blends: BlendModes;
  readonly copies: WrapCopies;
  readonly sorter: DepthSorter;
  readonly entityBounds: EntityBounds;
  readonly list: DrawList;
  readonly tree: LayerTree;
  hasContainer = new Uint8Array(0);
  /** Whether the list must be rewritten, whatever culling finds. */
  isListStale = true;
  /** How many copies of attached containers this frame draws across the edges of a world that wraps. */
  containerCopies = 0;
  readonly #world: World;
  readonly #poses: Poses;
  readonly #reach: BoundingRadii;
  readonly #culling: Culling;
  readonly #bounds = new Bounds();
  #isCullStale = true;

  constructor(world: World, poses: Poses, pipelines: readonly Pipeline[], drawn: DrawnEntities) {
    this.#world = world;
    this.#poses = poses;
    this.drawn = drawn;
    this.layers = new Layers(world);
    this.attachments = new Attachments(world);
    this.filterContainers = new FilterContainers(world);
    this.blends = new BlendModes(world);
    this.copies = new WrapCopies(world);
    this.sorter = new DepthSorter(world, this.layers, drawn, this.attachments);
    this.entityBounds = new EntityBounds(world, poses, pipelines, drawn, this.attachments);
    this.list = new DrawList(pipelines);
    this.tree = new LayerTree(this.list);
    this.#reach = new BoundingRadii(world, poses.scales);
    this.#culling = new Culling(poses, this.copies);
  }

  /** Takes in the world's changes, and forgets the last frame's views. */
  update(): void {
    const { layers, drawn, sorter } = this;
    layers.update();
    for (let i = 0; i < layers.list.length; i++) layers.list[i].viewCount = 0;
    this.hasContainer = grown(this.hasContainer, this.#world.extent);
    if (drawn.update()) this.isListStale = true;
    if (this.attachments.update()) this.#markContainers();
    if (sorter.update()) this.isListStale = true;
    if (this.blends.update()) this.isListStale = true;
    if (this.#reach.update(drawn)) this.#isCullStale = true;
  }

  /** Fills each layer's container with what its views see. */
  cull(meshes: BatchMeshes, wrapMargin: number, problems: Problems): void {
    const layers = this.layers.list;
    if (this.copies.update(this.#poses, this.sorter.sorted, this.#reach.radii, wrapMargin))
      this.isListStale = true;
    if (this.filterContainers.update()) this.#markContainers();
    this.containerCopies = 0;
    if (this.attachments.holders.size > 0) this.#poseAttached(problems);
    const isStale = this.isListStale || this.#isCullStale;
    const hasChanged = this.#culling.update(
      layers,
      this.sorter.sorted,
      this.#reach.radii,
      this.hasContainer,
      isStale,
    );
    if (hasChanged || this.isListStale) {
      this.list.begin();
      for (let i = 0; i < layers.length; i++) listLayer(this, layers[i], this.#culling.of(layers[i]));
      this.list.end();
      meshes.show(this.list.batches);
      this.tree.apply(meshes);
    }
    this.isListStale = this.#isCullStale = false;
    if (this.filterContainers.holders.size > 0) this.#fitFilterAreas();
  }

  /** The layer of a slot that shows. */
  layerAt(slot: number): DrawLayer | undefined {
    const rank = this.sorter.sorted.ranks[slot];
    return rank > 0 ? this.layers.list[rank - 1] : undefined;
  }

  destroy(): void {
    this.attachments.destroy();
    this.filterContainers.destroy();
    this.layers.destroy();
    this.list.texture.destroy();
  }

  #markContainers(): void {
    this.hasContainer.fill(0);
    for (const slot of this.attachments.holders.keys()) this.hasContainer[slot] = 1;
    for (const slot of this.filterContainers.holders.keys()) this.hasContainer[slot] = 1;
    this.isListStale = true;
  }

  /** One that is out of sight is not listed, so that it does not cut a batch in two. */
  #poseAttached(problems: Problems): void {
    for (const holder of this.attachments.holders.values()) {
      const slot = slotOf(holder.entity);
      const layer = this.layerAt(slot);
      const { root } = holder;
      if (layer) this.#pose(holder, layer, problems);
      else holder.hide();
      if (holder.root !== root) this.isListStale = true;
      const hasContainer = Number(holder.container.visible || this.filterContainers.holders.has(slot));
      if (this.hasContainer[slot] !== hasContainer) this.isListStale = true;
      this.hasContainer[slot] = hasContainer;
    }
  }

  #pose(holder: Attachment, layer: DrawLayer, problems: Problems): void {
    const wrap = this.copies.wraps && layer.space === 'world' ? this.copies : undefined;
    this.#poses.read(slotOf(holder.entity), pose);
    this.containerCopies += holder.place(pose, layer, wrap, MOST_CONTAINER_COPIES - this.containerCopies);
    try {
      holder.prepareMeshes(layer, wrap);
    } catch (error) {
      problems.report(`A QuadMesh on entity ${entityLabel(this.#world, holder.entity)} failed: ${error}`);
    }
  }

  /** Meshes have no bounds for Pixi to find a filter's area from. */
  #fitFilterAreas(): void {
    for (const { entity, container } of this.filterContainers.holders.values()) {
      const layer = this.layerAt(slotOf(entity));
      if (!layer) continue;
      const bounds = this.entityBounds.bounds(entity, this.#bounds);
      const glow = this.drawn.glows.reachOf(slotOf(entity));
      if (glow > 0)
        bounds.pad(glow * (this.#world.has(entity, Scale) ? this.#poses.scales.reach(slotOf(entity)) : 1));
      if (this.copies.wraps && layer.space === 'world') this.copies.spread(slotOf(entity), bounds);
      const attached = this.attachments.holders.get(slotOf(entity));
      if (attached) bounds.addBounds(attached.covered);
      container.filterArea?.copyFromBounds(bounds.pad(1 + filterPadding(this.attachments.of(entity))));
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
