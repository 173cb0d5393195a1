import { Bounds, type Container } from 'pixi.js';
import { Blend, Position, Scale } from '../../../components/index.ts';
import { slotOf, type World } from '../../../src/index.ts';
import type { ProblemReporter } from '../../../src/plugin-kit/index.ts';
import { type ChangeTracker, entityLabel, trackChanges } from '../../../src/plugin-kit/index.ts';
import { Culling } from '../culling/culling.ts';
import { FilterContainers } from '../filters/filter-containers.ts';
import { grown } from '../grown.ts';
import type { DrawnEntities } from '../pipelines/drawn-entities.ts';
import type { Pipeline } from '../pipelines/pipeline.ts';
import type { DrawnPose, Poses } from '../poses/poses.ts';
import type { BatchMeshes } from '../quads/batch-meshes.ts';
import { DrawList } from '../quads/draw-list.ts';
import { WrapCopies } from '../wrapping/wrap-copies.ts';
import type { Attachment } from './attachment.ts';
import { Attachments } from './attachments.ts';
import { DepthSorter } from './depth-sorter.ts';
import { EntityBounds } from './entity-bounds.ts';
import { LayerTree } from './layer-tree.ts';
import { type DrawLayer, Layers } from './layers.ts';

/** Each copy takes one of the 1,023 blocks of uniforms that Pixi has for a picture on WebGPU. */
const MOST_CONTAINER_COPIES = 256;
const pose: DrawnPose = { x: 0, y: 0, angle: 0, scaleX: 1, scaleY: 1 };

/** Decides what each layer's container holds, and in what order. The draw list is rewritten only when that changes. */
export class RenderQueue {
  readonly layers: Layers;
  readonly drawn: DrawnEntities;
  readonly attachments: Attachments;
  readonly filterContainers = new FilterContainers();
  readonly copies: WrapCopies;
  readonly sorter: DepthSorter;
  readonly entityBounds: EntityBounds;
  readonly list: DrawList;
  /** How many copies of attached containers this frame draws across the edges of a world that wraps. */
  containerCopies = 0;
  readonly #world: World;
  readonly #poses: Poses;
  readonly #tree: LayerTree;
  readonly #culling: Culling;
  /** The slots whose wrapped copies or visibility may have changed. It is read only while either is needed. */
  readonly #moved: ChangeTracker;
  /** The slots that have gained a container, which culling has yet to see, as ranges. */
  readonly #newContainers: number[] = [];
  readonly #bounds = new Bounds();
  /** By slot, 1 where there is a filter container, or an attached container in view. */
  #hasContainer = new Uint8Array(0);
  /** Whether the list must be rewritten, whatever culling finds. */
  #isListStale = true;

  constructor(world: World, poses: Poses, pipelines: readonly Pipeline[], drawn: DrawnEntities) {
    this.#world = world;
    this.#poses = poses;
    this.drawn = drawn;
    this.layers = new Layers(world);
    this.attachments = new Attachments(world);
    this.copies = new WrapCopies(world, poses, drawn);
    this.sorter = new DepthSorter(world, this.layers, drawn, this.attachments);
    this.entityBounds = new EntityBounds(world, poses, pipelines, drawn, this.attachments);
    this.list = new DrawList(pipelines, drawn);
    this.#tree = new LayerTree(this.list);
    this.#culling = new Culling(poses, drawn, this.copies, this.sorter.sorted);
    this.#moved = trackChanges(world, [Position, Scale, ...drawn.sources, ...this.sorter.sources]);
  }

  /** Makes the next frame treat every entity as changed. */
  invalidate(): void {
    this.drawn.invalidate();
    this.sorter.invalidate();
    this.#moved.reset();
    this.#isListStale = true;
  }

  /** Reads the world's changes. */
  update(): void {
    if (this.layers.update()) this.invalidate();
    this.#hasContainer = grown(this.#hasContainer, this.#world.extent);
    if (this.drawn.update()) this.#isListStale = true;
    if (this.attachments.update()) this.#markContainers();
    if (this.sorter.update()) this.#isListStale = true;
  }

  /** Fills each layer's container with what its views see. Returns whether any has new children. */
  cull(meshes: BatchMeshes, wrapMargin: number, haveViewsMoved: boolean, problems: ProblemReporter): boolean {
    const { list } = this;
    const layers = this.layers.list;
    if (this.copies.readArea(wrapMargin)) {
      this.#moved.reset();
      this.#isListStale = true;
    }
    if (this.filterContainers.hasChanged) this.#markContainers();
    this.containerCopies = 0;
    for (let i = 0; i < layers.length; i++) {
      if (layers[i].viewListeners.length > 0) layers[i].viewListeners.length = 0;
    }
    if (this.attachments.bySlot.size > 0) this.#poseAttached(problems);
    let hasNewChildren = false;
    if (this.#findVisible(layers, haveViewsMoved) || this.#isListStale) {
      list.begin();
      for (let i = 0; i < layers.length; i++) this.#listLayer(layers[i], i + 1);
      list.end();
      meshes.show(list.batches);
      hasNewChildren = this.#tree.apply(meshes);
    }
    this.#isListStale = false;
    if (this.filterContainers.bySlot.size > 0) this.#fitFilterAreas();
    return hasNewChildren;
  }

  /** Updates the wrapped copies and the culling. Returns whether the draw list must be rewritten. */
  #findVisible(layers: readonly DrawLayer[], haveViewsMoved: boolean): boolean {
    const { copies } = this;
    const culling = this.#culling;
    let moved = copies.wraps ? this.#moved.takeRanges() : undefined;
    let hasChanged = moved !== undefined && copies.update(moved);
    let isAnyCulled = false;
    for (let i = 0; i < layers.length; i++) {
      const layer = layers[i];
      const isOff = layer.isHidden || layer.viewCount === 0;
      const hasZoneMoved = haveViewsMoved && layer.zone.follow(layer.views, isOff ? 0 : layer.viewCount);
      const isCulled = isOff || culling.wouldPay(layer, i + 1);
      if (isCulled !== layer.isCulled) hasChanged = true;
      if (isCulled && (hasZoneMoved || !layer.isCulled)) {
        this.#moved.reset();
        moved = undefined;
      }
      layer.isCulled = isCulled;
      isAnyCulled ||= isCulled;
    }
    const added = this.#newContainers.length > 0 ? Int32Array.from(this.#newContainers.splice(0)) : undefined;
    if (!isAnyCulled) return hasChanged;
    culling.review(moved ?? this.#moved.takeRanges(), layers, this.#hasContainer);
    if (added) culling.review(added, layers, this.#hasContainer);
    return culling.visible.settle() || hasChanged;
  }

  /** Appends a layer to the draw list, and starts a new batch wherever a container lies between quads. */
  #listLayer(layer: DrawLayer, rank: number): void {
    const { list, copies } = this;
    const hasContainer = this.#hasContainer;
    const order = layer.isCulled ? this.#culling.visible : this.sorter.sorted;
    const { slots } = order;
    const end = layer.isHidden || layer.viewCount === 0 ? 0 : order.startOf(rank + 1);
    list.wraps = copies.wraps && layer.space === 'world';
    const copied = list.wraps ? copies.packed : undefined;
    for (let i = order.startOf(rank); i < end; ) {
      const slot = slots[i];
      if (hasContainer[slot] === 0 && !copied?.[slot]) {
        i = list.addAlike(slots, i, end, hasContainer, copied);
        continue;
      }
      if (hasContainer[slot] === 0) copies.add(list, slot, this.drawn.blends[slot]);
      else this.#listWithContainer(layer.container, slot);
      i++;
    }
    this.#tree.append(layer.container);
  }

  #listWithContainer(layer: Container, slot: number): void {
    const { list } = this;
    const filtered = this.filterContainers.bySlot.get(slot)?.container;
    const attached = this.attachments.bySlot.get(slot);
    // A filtered entity is blended as a whole, after its filters.
    const blend = filtered ? 0 : this.drawn.blends[slot];
    if (filtered) this.#tree.append(layer, filtered);
    if (list.wraps) this.copies.add(list, slot, blend);
    else list.add(slot, blend, 0, 0);
    this.#tree.append(filtered ?? layer, attached?.root);
    if (attached) attached.container.blendMode = blend === 0 ? 'inherit' : Blend.fields.mode[blend];
  }

  /** The layer of a slot that shows. */
  layerAt(slot: number): DrawLayer | undefined {
    const rank = this.sorter.sorted.ranks[slot];
    return rank > 0 ? this.layers.list[rank - 1] : undefined;
  }

  destroy(): void {
    this.attachments.destroy();
    this.filterContainers.retain(() => false);
    this.layers.destroy();
    this.list.texture.destroy();
    this.drawn.anchors.texture.destroy();
  }

  #markContainers(): void {
    this.filterContainers.hasChanged = false;
    this.#hasContainer.fill(0);
    for (const slot of this.attachments.bySlot.keys()) this.#setHasContainer(slot, 1);
    for (const slot of this.filterContainers.bySlot.keys()) this.#setHasContainer(slot, 1);
    this.#isListStale = true;
  }

  #setHasContainer(slot: number, value: number): void {
    if (this.#hasContainer[slot] === value) return;
    this.#hasContainer[slot] = value;
    if (value === 1) this.#newContainers.push(slot, slot + 1);
    this.#isListStale = true;
  }

  /** An attachment that is out of view is not listed, so that it does not cut a batch in two. */
  #poseAttached(problems: ProblemReporter): void {
    for (const attachment of this.attachments.bySlot.values()) {
      const slot = slotOf(attachment.entity);
      const layer = this.layerAt(slot);
      const { root } = attachment;
      if (layer) this.#pose(attachment, layer, problems);
      else attachment.hide();
      if (attachment.root !== root) this.#isListStale = true;
      this.#setHasContainer(
        slot,
        Number(attachment.container.visible || this.filterContainers.bySlot.has(slot)),
      );
    }
  }

  #pose(attachment: Attachment, layer: DrawLayer, problems: ProblemReporter): void {
    const wrap = this.copies.wraps && layer.space === 'world' ? this.copies : undefined;
    this.#poses.read(slotOf(attachment.entity), pose);
    this.containerCopies += attachment.place(pose, layer, wrap, MOST_CONTAINER_COPIES - this.containerCopies);
    try {
      attachment.prepareMeshes(layer, wrap);
    } catch (error) {
      problems.report(`A QuadMesh on entity ${entityLabel(this.#world, attachment.entity)} failed: ${error}`);
    }
  }

  /** Meshes have no bounds for Pixi to find a filter's area from. */
  #fitFilterAreas(): void {
    for (const { entity, container } of this.filterContainers.bySlot.values()) {
      const layer = this.layerAt(slotOf(entity));
      if (!layer) continue;
      const bounds = this.entityBounds.bounds(entity, this.#bounds);
      const glow = this.drawn.glows.reachOf(slotOf(entity));
      if (glow > 0)
        bounds.pad(glow * (this.#world.has(entity, Scale) ? this.#poses.scales.reach(slotOf(entity)) : 1));
      if (this.copies.wraps && layer.space === 'world') this.copies.spread(slotOf(entity), bounds);
      const attached = this.attachments.bySlot.get(slotOf(entity));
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
