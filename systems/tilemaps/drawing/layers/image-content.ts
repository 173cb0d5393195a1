import { orthogonalGrid } from '../../model/grid.ts';
import type { ImageLayer } from '../../model/map.ts';
import { Atlas, type Picture } from '../art/atlas.ts';
import { flatMesh } from '../meshes/flat-mesh.ts';
import type { LayerView } from '../meshes/layer-view.ts';
import { cellTexture } from '../meshes/shader-inputs.ts';
import type { LayerContent } from './layer-content.ts';

/** One picture, drawn as a grid of one cell. */
export function imageContent(
  view: LayerView,
  picture: Picture | undefined,
  layer: ImageLayer,
): LayerContent | undefined {
  const { x, y } = layer.scale ?? { x: 1, y: 1 };
  if (!picture || !(picture.width * x > 0 && picture.height * y > 0)) return undefined;
  const atlas = new Atlas([undefined, picture], view.stage.render);
  const cells = cellTexture(1, [1]);
  const mesh = flatMesh(
    view,
    atlas,
    orthogonalGrid(1, 1, picture.width * x, picture.height * y),
    cells,
    layer,
  );
  return {
    destroy() {
      mesh.destroy();
      cells.destroy();
      atlas.destroy();
    },
  };
}
