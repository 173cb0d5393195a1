import { tileNumber } from '../../model/flips.ts';
import type { MapFile, Stamp, TileLayer } from '../../model/map.ts';
import { tileTransform } from '../../model/tile-transform.ts';
import type { Atlas } from '../art/atlas.ts';
import type { LayerView } from '../meshes/layer-view.ts';
import { Stamps } from '../meshes/stamps.ts';
import { GridContent } from './grid-content.ts';
import type { LayerContent } from './layer-content.ts';

const UNIT = { width: 1, height: 1 };

/** A layer that is drawn from its stamps. A cell that has changed shows its new tile instead. */
export function stampedContent(
  view: LayerView,
  atlas: Atlas,
  tiles: MapFile['tiles'],
  layer: TileLayer,
  list: readonly Stamp[],
): LayerContent {
  const stamps = new Stamps(view, atlas);
  for (const { tile: cell, x, y, opacity } of list) {
    const { width = 0, height = 0 } = tiles[tileNumber(cell)] ?? {};
    stamps.add(tileNumber(cell), tileTransform(UNIT, cell, { x, y, width, height }), opacity);
  }
  let changed: GridContent | undefined;
  const byCell = new Map<number, number[]>();
  return {
    setCell(index, cell) {
      if (!changed) {
        changed = new GridContent(view, atlas, tiles, layer.grid);
        for (const [at, stamp] of list.entries())
          byCell.get(stamp.cell)?.push(at) ?? byCell.set(stamp.cell, [at]);
      }
      const isAsInFile = cell === layer.cells[index];
      changed.setCell(index, isAsInFile ? 0 : cell);
      for (const at of byCell.get(index) ?? []) stamps.setOpacity(at, isAsInFile ? list[at].opacity : 0);
    },
    destroy() {
      stamps.destroy();
      changed?.destroy();
    },
  };
}
