// How LDtk lays a tile over a rectangle: stretched, fitted, cropped, repeated or cut in nine.

import type { Vector } from '../../../src/index.ts';
import type { Fields } from '../loading/fields.ts';
import type { MapObject, MapRectangle, Tile } from '../model/map.ts';
import type { Project } from './project.ts';

export const TILE_MODES = [
  'Stretch',
  'FitInside',
  'Cover',
  'Repeat',
  'NineSlice',
  'FullSizeCropped',
  'FullSizeUncropped',
] as const;

/** How a tile is laid. The borders are those of a nine-slice: top, right, bottom and left. */
export interface Laying {
  readonly mode: (typeof TILE_MODES)[number];
  readonly pivot: Vector;
  readonly borders?: readonly number[];
}

/** Along one axis: a stretch of the tile, and the stretch of the box that it is drawn over. */
interface Span {
  readonly from: number;
  readonly length: number;
  readonly to: number;
  readonly drawn: number;
}

/** The stretch of the tile from `from`, repeated over `start` to `end`, with one copy that begins at `phase`. */
function* repeated(from: number, length: number, start: number, end: number, phase = start): Iterable<Span> {
  if (length <= 0) return;
  for (let at = phase - Math.ceil((phase - start) / length) * length; at < end; at += length) {
    const to = Math.max(at, start);
    const drawn = Math.min(at + length, end) - to;
    yield { from: from + to - at, length: drawn, to, drawn };
  }
}

function spansOf(
  mode: Laying['mode'],
  tile: number,
  box: number,
  pivot: number,
  scale: number,
  [before, after]: number[],
): Span[] {
  if (mode === 'Stretch') return [{ from: 0, length: tile, to: 0, drawn: box }];
  if (mode === 'Repeat') return [...repeated(0, tile, 0, box, (box - tile) * pivot)];
  if (mode === 'NineSlice') {
    const spans = [
      { from: 0, length: before, to: 0, drawn: before },
      ...repeated(before, tile - before - after, before, box - after),
      { from: tile - after, length: after, to: box - after, drawn: after },
    ];
    return spans.filter(({ length }) => length > 0);
  }
  const length = mode === 'Cover' || mode === 'FullSizeCropped' ? Math.min(tile, box / scale) : tile;
  return [
    { from: (tile - length) * pivot, length, to: (box - length * scale) * pivot, drawn: length * scale },
  ];
}

/** The pieces that draw a rectangle of an image over `box`. */
export function tilePieces(
  tile: Pick<Tile, 'tileset' | 'image'> & MapRectangle,
  box: MapRectangle,
  { mode, pivot, borders: [top, right, bottom, left] = [0, 0, 0, 0] }: Laying,
  { source, table }: Project,
  owner: Fields,
): NonNullable<MapObject['pieces']> {
  const ratios = [box.width / tile.width, box.height / tile.height];
  const scale = mode === 'FitInside' ? Math.min(...ratios) : mode === 'Cover' ? Math.max(...ratios) : 1;
  if (mode === 'Repeat' || mode === 'NineSlice') {
    const copies = (length: number, step: number): number => (step > 0 ? Math.ceil(length / step) : 0) + 2;
    const most =
      copies(box.width, tile.width - left - right) * copies(box.height, tile.height - top - bottom);
    source.count('objects', most, owner.place);
  }
  const across = spansOf(mode, tile.width, box.width, pivot.x, scale, [left, right]);
  return spansOf(mode, tile.height, box.height, pivot.y, scale, [top, bottom]).flatMap((row) =>
    across.map((column) => ({
      tile: table.rectangle(
        tile,
        { x: tile.x + column.from, y: tile.y + row.from, width: column.length, height: row.length },
        owner,
      ),
      box: { x: box.x + column.to, y: box.y + row.to, width: column.drawn, height: row.drawn },
    })),
  );
}
