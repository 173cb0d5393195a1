import type { Vector } from '../../../src/index.ts';
import type { Tileset } from './map.ts';

type Gaps = NonNullable<Tileset['gaps']>;

/** How many tiles of a size fit along one side of a tileset's image. */
export const tilesAlong = (side: number, size: number, { margin, spacing }: Gaps): number =>
  Math.max(0, Math.floor((side - margin + spacing) / (size + spacing)));

/** The top left of a tile in its tileset's image. */
export const cornerInSheet = (
  id: number,
  columns: number,
  width: number,
  height: number,
  { margin, spacing }: Gaps,
): Vector => ({
  x: margin + (id % columns) * (width + spacing),
  y: margin + Math.floor(id / columns) * (height + spacing),
});
