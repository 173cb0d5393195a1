import type { Container } from 'pixi.js';
import { Blend } from '../../../components/index.ts';
import type { LayerCull } from '../culling/layer-cull.ts';
import type { FilterContainers } from '../filters/filter-containers.ts';
import type { DrawnEntities } from '../pipelines/drawn-entities.ts';
import type { DrawList } from '../quads/draw-list.ts';
import type { WrapCopies } from '../wrapping/wrap-copies.ts';
import type { Attachments } from './attachments.ts';
import type { BlendModes } from './blend-modes.ts';
import type { LayerTree } from './layer-tree.ts';
import type { DrawLayer } from './layers.ts';

/** What a layer is listed from, and into. */
export interface Listing {
  readonly drawn: DrawnEntities;
  readonly blends: BlendModes;
  readonly copies: WrapCopies;
  readonly attachments: Attachments;
  readonly filterContainers: FilterContainers;
  readonly list: DrawList;
  readonly tree: LayerTree;
  /** By slot, 1 where there is an attached container in sight, or a cut-out. */
  readonly hasContainer: Uint8Array;
}

/** Appends what is seen of a layer to the draw list, cutting it wherever a container comes between quads. */
export function listLayer(listing: Listing, layer: DrawLayer, { slots, start, end }: LayerCull): void {
  const { drawn, blends, copies, list, tree, hasContainer } = listing;
  list.wraps = copies.wraps && layer.space === 'world';
  for (let i = start; i < end; i++) {
    const slot = slots[i];
    if (hasContainer[slot] === 1) listWithContainer(listing, layer.container, slot);
    else if (list.wraps) copies.add(list, slot, drawn, blends.modes[slot]);
    else i = list.addAlike(slots, i, end, drawn, blends.modes, hasContainer) - 1;
  }
  tree.append(layer.container);
}

function listWithContainer(listing: Listing, layer: Container, slot: number): void {
  const { drawn, blends, copies, list, tree } = listing;
  const cutOut = listing.filterContainers.holders.get(slot)?.container;
  const attached = listing.attachments.holders.get(slot);
  // A cut-out is blended as a whole, after its filters.
  const blend = cutOut ? 0 : blends.modes[slot];
  if (cutOut) tree.append(layer, cutOut);
  if (list.wraps) copies.add(list, slot, drawn, blend);
  else list.add(slot, drawn, blend, 0, 0);
  tree.append(cutOut ?? layer, attached?.root);
  if (attached) attached.container.blendMode = blend === 0 ? 'inherit' : Blend.fields.mode[blend];
}
