export const TILE = 16;
/** The sheet has this many tiles on each side. */
export const SHEET_TILES = 8;
export const LAYERS = ['ground', 'walls', 'details'] as const;

/** A tile number from 1 that depends only on the place, so maps of every size look alike where they overlap. */
function tileAt(layer: number, column: number, row: number): number {
  const hash =
    Math.imul(Math.imul(column, 0x9e3779b1) ^ Math.imul(row + 4099 * layer, 0x85ebca6b), 0xc2b2ae35) >>> 16;
  const isFilled = [true, row % 8 < 2 && column % 24 < 18, hash % 10 === 0][layer];
  return isFilled ? 1 + ((hash >> 4) % SHEET_TILES ** 2) : 0;
}

/** A square map of about `cells` cells in Tiled's JSON form: full ground, rows of walls, and scattered details. */
export function tiledMap(cells: number, image: string) {
  const side = Math.round(Math.sqrt(cells));
  const size = { width: side, height: side };
  const tile = { tilewidth: TILE, tileheight: TILE };
  const sheet = {
    image,
    imagewidth: TILE * SHEET_TILES,
    imageheight: TILE * SHEET_TILES,
    margin: 0,
    spacing: 0,
  };
  return {
    orientation: 'orthogonal',
    ...size,
    ...tile,
    tilesets: [{ name: 'sheet', firstgid: 1, ...tile, ...sheet }],
    layers: LAYERS.map((name, layer) => ({
      type: 'tilelayer',
      name,
      x: 0,
      y: 0,
      ...size,
      opacity: 1,
      visible: true,
      data: Array.from({ length: side * side }, (_, at) => tileAt(layer, at % side, Math.floor(at / side))),
    })),
  };
}
