import { Blend, DrawOrder, Filters, Hidden, HiddenByParent, Position } from '../../../components/index.ts';
import type { World } from '../../../src/index.ts';
import type { RenderApi } from '../../render/index.ts';
import { layerDepths } from '../model/layer-depths.ts';
import type { ImageLayer, MapData, MapLayer } from '../model/map.ts';
import type { CellChange, MapInstance } from '../world/map-instances.ts';
import type { FileArt } from './art/file-art.ts';
import { GridContent } from './layers/grid-content.ts';
import { imageContent } from './layers/image-content.ts';
import type { LayerContent } from './layers/layer-content.ts';
import { LayerPicture, type MapLook } from './layers/layer-picture.ts';
import { objectContent } from './layers/object-content.ts';
import { stampedContent } from './layers/stamped-content.ts';
import type { LayerView } from './meshes/layer-view.ts';

const WHITE = { x: 0, y: 0, width: 1, height: 1, color: 0xffffff };

/** The layers of one spawned map. */
export class MapPicture {
  readonly #world: World;
  readonly #instance: MapInstance;
  readonly #layers = new Map<MapLayer, LayerPicture>();
  readonly #background: ImageLayer | undefined;
  readonly #look: MapLook = { layer: '', z: 0, isHidden: false, blend: 'normal', filters: undefined };

  constructor(world: World, render: RenderApi, instance: MapInstance, art: FileArt) {
    const { map, entity } = instance;
    const stage = { world, render, map: entity, parallaxOrigin: map.parallaxOrigin };
    const depths = layerDepths(map);
    const add = (layer: MapLayer, z: number): unknown =>
      this.#layers.set(layer, new LayerPicture(stage, layer, z, (view) => this.#contentOf(layer, view, art)));
    this.#world = world;
    this.#instance = instance;
    this.#background = backgroundOf(map);
    try {
      if (this.#background) add(this.#background, Math.min(0, ...depths) - 1);
      for (const [index, layer] of map.layers.entries()) add(layer, depths[index]);
    } catch (error) {
      this.destroy();
      throw error;
    }
    for (const change of instance.changedCells()) this.change(change);
  }

  /** False once something else, such as the end of a scene, has despawned one of its entities. */
  get isWhole(): boolean {
    for (const { entity } of this.#layers.values()) if (!this.#world.isAlive(entity)) return false;
    return true;
  }

  change({ layer, index, cell }: CellChange): void {
    const picture = this.#layers.get(layer);
    if (picture && this.#world.isAlive(picture.entity)) picture.content?.setCell?.(index, cell);
  }

  /** Gives each layer the order and the look that the map's components ask for. */
  restyle(): void {
    const world = this.#world;
    const { entity } = this.#instance;
    const look = this.#look;
    const order = world.has(entity, DrawOrder) ? world.edit(entity, DrawOrder) : undefined;
    look.layer = order?.layer ?? '';
    look.z = order?.z ?? 0;
    look.isHidden =
      world.has(entity, Hidden) || world.has(entity, HiddenByParent) || !world.has(entity, Position);
    look.blend = world.has(entity, Blend) ? world.edit(entity, Blend).mode : 'normal';
    look.filters = world.has(entity, Filters) ? world.get(entity, Filters).names : undefined;
    for (const picture of this.#layers.values()) {
      picture.restyle(
        look,
        picture.layer === this.#background ? undefined : this.#instance.styleOf(picture.layer),
      );
    }
  }

  destroy(): void {
    for (const picture of this.#layers.values()) picture.destroy();
    this.#layers.clear();
  }

  #contentOf(layer: MapLayer, view: LayerView, art: FileArt): LayerContent | undefined {
    const instance = this.#instance;
    const { tiles } = instance.file;
    if (layer.kind === 'image')
      return imageContent(view, layer === this.#background ? WHITE : art.pictureOf(layer), layer);
    if (layer.kind === 'objects') {
      const left = layer.objects.filter((object) => !instance.isTaken(object));
      return objectContent(view, art, left, instance.map.grid.orientation === 'hexagonal');
    }
    if (layer.stamps) return stampedContent(view, art.atlas, tiles, layer, layer.stamps);
    return new GridContent(view, art.atlas, tiles, layer.grid, layer.cells);
  }
}

/** The background colour, as a white image that is tinted and covers the map. */
function backgroundOf({ background, width, height }: MapData): ImageLayer | undefined {
  if (background === undefined) return undefined;
  return {
    kind: 'image',
    name: '',
    className: '',
    properties: {},
    groups: [],
    visible: true,
    opacity: 1,
    tint: background,
    blend: 'normal',
    offset: { x: 0, y: 0 },
    parallax: { x: 1, y: 1 },
    image: undefined,
    scale: { x: width, y: height },
    repeatX: false,
    repeatY: false,
  };
}
