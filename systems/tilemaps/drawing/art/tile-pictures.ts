import type { MapFile, MapImage } from '../../model/map.ts';
import { cornerInSheet, tilesAlong } from '../../model/sheet-layout.ts';
import type { Picture } from './atlas.ts';
import type { Sheet } from './pages.ts';

/**
 * The picture of each tile number. An image may have been resized since its tileset was saved. Its tiles are then
 * counted along its present rows, as Tiled counts them, and a tile that lies outside it has no picture.
 */
export function tilePictures(
  tiles: MapFile['tiles'],
  sheets: ReadonlyMap<MapImage, Sheet>,
): (Picture | undefined)[] {
  const resized = new Set<Sheet>();
  const pictures = Array.from(tiles, (tile): Picture | undefined => {
    if (!tile) return undefined;
    const { id, width, height, color, tileset, image } = tile;
    const sheet = image && sheets.get(image);
    const { gaps } = tileset;
    const { x, y } =
      sheet && gaps ? cornerInSheet(id, tilesAlong(sheet.width, width, gaps), width, height, gaps) : tile;
    const isInside = !sheet || (x + width <= sheet.width && y + height <= sheet.height);
    if (sheet && (!isInside || x !== tile.x || y !== tile.y)) resized.add(sheet);
    return isInside ? { x, y, width, height, color, tileset, sheet } : undefined;
  });
  for (const { place, width, height } of resized) {
    console.warn(
      `${place} is ${width} by ${height} pixels, and its tileset says otherwise. Its tiles may be wrong or missing. Open the map in its editor, and save it again.`,
    );
  }
  return pictures;
}
