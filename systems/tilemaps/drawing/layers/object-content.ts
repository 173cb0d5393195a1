import { tileNumber } from '../../model/flips.ts';
import type { MapObject } from '../../model/map.ts';
import { type TileTransform, tileTransform } from '../../model/tile-transform.ts';
import type { FileArt } from '../art/file-art.ts';
import type { LayerView } from '../meshes/layer-view.ts';
import { Stamps } from '../meshes/stamps.ts';
import type { LayerContent } from './layer-content.ts';

const UNIT = { width: 1, height: 1 };

/** The tiles and texts of some objects. Plain shapes are not drawn. */
export function objectContent(
  view: LayerView,
  art: FileArt,
  objects: readonly MapObject[],
  isHexagonal: boolean,
): LayerContent | undefined {
  let stamps: Stamps | undefined;
  for (const object of objects) {
    if (!object.visible) continue;
    const pieces = object.pieces ?? [{ tile: art.textNumbers.get(object) ?? object.tile, box: object.box }];
    for (const { tile, box } of pieces) {
      if (tile === 0) continue;
      stamps ??= new Stamps(view, art.atlas);
      stamps.add(
        tileNumber(tile),
        onObject(object, tileTransform(UNIT, tile, box, isHexagonal)),
        object.opacity,
      );
    }
  }
  return stamps;
}

function onObject(object: MapObject, { a, b, c, d, x, y }: TileTransform): TileTransform {
  const [cos, sin] = [Math.cos(object.angle), Math.sin(object.angle)];
  return {
    a: a * cos - b * sin,
    b: a * sin + b * cos,
    c: c * cos - d * sin,
    d: c * sin + d * cos,
    x: object.x + x * cos - y * sin,
    y: object.y + x * sin + y * cos,
  };
}
