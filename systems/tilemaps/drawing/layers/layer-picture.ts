import {
  Blend,
  DrawOrder,
  Filters,
  Hidden,
  type MapLayerStyle,
  Position,
} from '../../../../components/index.ts';
import { equalsPlain } from '../../../../src/for-plugins.ts';
import { type Entity, Local } from '../../../../src/index.ts';
import type { MapLayer } from '../../model/map.ts';
import { LayerView, type MapStage } from '../meshes/layer-view.ts';
import type { LayerContent } from './layer-content.ts';

/** What a map's own components say about how it is drawn. */
export interface MapLook {
  layer: string;
  z: number;
  isHidden: boolean;
  blend: Blend['mode'];
  filters: readonly string[] | undefined;
}

/** One layer of a spawned map: a `Local` entity that takes its place among sprites, and the meshes on it. */
export class LayerPicture {
  readonly layer: MapLayer;
  readonly entity: Entity;
  readonly content: LayerContent | undefined;
  readonly #view: LayerView;
  readonly #z: number;
  readonly #order: DrawOrder;
  readonly #blend: Blend;
  #isHidden = false;
  #filters: readonly string[] | undefined;

  constructor(
    stage: MapStage,
    layer: MapLayer,
    z: number,
    fill: (view: LayerView) => LayerContent | undefined,
  ) {
    const { world } = stage;
    this.layer = layer;
    this.entity = world.spawn(Local(), Position(), DrawOrder(), Blend());
    this.#view = new LayerView(stage, this.entity, layer);
    this.#z = z;
    this.#order = world.edit(this.entity, DrawOrder);
    this.#blend = world.edit(this.entity, Blend);
    try {
      this.content = fill(this.#view);
    } catch (error) {
      world.despawn(this.entity);
      throw error;
    }
  }

  /** Writes only what has changed, so that the order of drawing is not sorted again. */
  restyle(look: MapLook, style: MapLayerStyle | undefined): void {
    const { entity, layer } = this;
    const { stage, tint } = this.#view;
    const name = style?.layer ?? look.layer;
    const z = Math.fround(look.z + (style?.z ?? this.#z));
    const mode = layer.blend === 'normal' ? look.blend : layer.blend;
    if (this.#order.layer !== name) this.#order.layer = name;
    if (this.#order.z !== z) this.#order.z = z;
    if (this.#blend.mode !== mode) this.#blend.mode = mode;

    const opacity = Math.min(style?.opacity ?? layer.opacity, 1);
    const color = style?.tint ?? layer.tint;
    for (let i = 0; i < 3; i++) tint[i] = (((color >> (16 - 8 * i)) & 255) / 255) * opacity;
    tint[3] = opacity;
    const isHidden = look.isHidden || !(style?.visible ?? layer.visible) || opacity <= 0;
    if (isHidden !== this.#isHidden) {
      if (isHidden) stage.world.add(entity, Hidden());
      else stage.world.remove(entity, Hidden);
      this.#isHidden = isHidden;
    }
    if (!equalsPlain(look.filters, this.#filters)) {
      this.#filters = look.filters && [...look.filters];
      if (look.filters) stage.world.add(entity, Filters({ names: look.filters }));
      else stage.world.remove(entity, Filters);
    }
  }

  destroy(): void {
    const { world } = this.#view.stage;
    this.content?.destroy();
    if (world.isAlive(this.entity)) world.despawn(this.entity);
  }
}
