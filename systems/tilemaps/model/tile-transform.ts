import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, TURN_120 } from './flips.ts';
import { type Grid, staggerOf } from './grid.ts';
import type { MapRectangle, Tile } from './map.ts';

/** Takes a point to (a x + c y + x, b x + d y + y). */
export interface TileTransform {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly x: number;
  readonly y: number;
}

const SIN_60 = Math.sqrt(3) / 2;
/** The cosine and sine of 0°, 60°, 120° and 180°. */
const HEX_TURNS = [
  [1, 0],
  [0.5, SIN_60],
  [-0.5, SIN_60],
  [-1, 0],
];

/** The rectangle that a tile's picture fills before any flip, measured from the `cellCorner` of its cell. */
export function boxInCell(grid: Grid, tile: Tile): MapRectangle {
  const { offset, sizing } = tile.tileset;
  const { orientation, cellWidth, cellHeight } = grid;
  const bottom =
    orientation === 'staggered' || orientation === 'hexagonal' ? staggerOf(grid).height : cellHeight;
  let [scaleX, scaleY] = sizing === 'own' ? [1, 1] : [cellWidth / tile.width, cellHeight / tile.height];
  if (sizing === 'fit') scaleX = scaleY = Math.min(scaleX, scaleY);
  const [width, height] = [tile.width * scaleX, tile.height * scaleY];
  const [spareX, spareY] = sizing === 'fit' ? [cellWidth - width, cellHeight - height] : [0, 0];
  return {
    x: offset.x * scaleX + spareX / 2,
    y: bottom - height + offset.y * scaleY - spareY / 2,
    width,
    height,
  };
}

/**
 * From the pixels of a tile's picture, and so from its collision shapes, to where they lie when the tile fills `box`
 * with the flips of `cell`. The box is `boxInCell`, or that of a tile object.
 */
export function tileTransform(
  tile: Pick<Tile, 'width' | 'height'>,
  cell: number,
  box: MapRectangle,
  isHexagonal = false,
): TileTransform {
  const scaleX = box.width / tile.width;
  const scaleY = box.height / tile.height;
  const flipX = cell & FLIP_X ? -1 : 1;
  const flipY = cell & FLIP_Y ? -1 : 1;
  let [a, b, c, d] = [scaleX * flipX, 0, 0, scaleY * flipY];
  let [centreX, centreY] = [box.x + box.width / 2, box.y + box.height / 2];
  if (isHexagonal) {
    const [cos, sin] = HEX_TURNS[(cell & FLIP_DIAGONAL ? 1 : 0) + (cell & TURN_120 ? 2 : 0)];
    [a, b, c, d] = [a * cos, a * sin, -d * sin, d * cos];
  } else if (cell & FLIP_DIAGONAL) {
    [a, b, c, d] = [0, scaleX * flipY, scaleY * flipX, 0];
    // The bottom left corner stays where it is.
    centreX += (box.height - box.width) / 2;
    centreY += (box.height - box.width) / 2;
  }
  const x = centreX - (a * tile.width + c * tile.height) / 2;
  const y = centreY - (b * tile.width + d * tile.height) / 2;
  return { a, b, c, d, x, y };
}
