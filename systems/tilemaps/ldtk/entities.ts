import type { Vector } from '../../../src/index.ts';
import type { Fields } from '../loading/fields.ts';
import type { MapObject, MapRectangle } from '../model/map.ts';
import { asFlags, readFieldInstances } from './field-instances.ts';
import type { Project } from './project.ts';
import { TILE_MODES, tilePieces } from './tile-pieces.ts';
import { definition, LONGEST, numbers, point } from './values.ts';

/** The picture of an entity. One of LDtk's own icons is not a part of the project, so it gives none. */
function readPicture(
  entity: Fields,
  kind: Fields,
  box: MapRectangle,
  project: Project,
): Pick<MapObject, 'tile' | 'pieces'> | undefined {
  if (!entity.has('__tile') || box.width * box.height === 0) return undefined;
  const fields = entity.child('__tile');
  const { tileset, image } = definition(fields, 'tilesetUid', 'tileset', project.sheets);
  if (!image) return undefined;
  const [x, y] = ['x', 'y'].map((key) => fields.integer(key, 0, LONGEST));
  const [width, height] = ['w', 'h'].map((key) => fields.integer(key, 1, LONGEST));
  const tile = { tileset, image, x, y, width, height };
  const mode = kind.choice('tileRenderMode', TILE_MODES, 'FitInside');
  const borders = mode === 'NineSlice' ? numbers(kind, 'nineSliceBorders', 4) : undefined;
  if (borders?.some((border) => border < 0)) kind.fail('its nineSliceBorders must not be negative.');
  const pivot = mode === 'Repeat' ? { x: 0, y: 0 } : point(entity, '__pivot');
  const pieces = tilePieces(tile, box, { mode, pivot, borders }, project, entity);
  return { tile: pieces.length === 1 ? pieces[0].tile : project.table.rectangle(tile, tile, entity), pieces };
}

/** The entities of a layer, as objects. `offset` is the layer's. */
export function readEntities(layer: Fields, offset: Vector, project: Project): MapObject[] {
  project.source.count('objects', layer.list('entityInstances').length, layer.place);
  const grid = { ...offset, size: layer.integer('__gridSize', 1, LONGEST) };
  return layer.children('entityInstances', 'entity', 'iid', '__identifier').map((entity) => {
    const kind = definition(entity, 'defUid', 'entity', project.entities);
    const [width, height] = ['width', 'height'].map((key) => entity.integer(key, 0, LONGEST));
    const pivot = point(entity, '__pivot');
    const box = { x: 0 - pivot.x * width, y: 0 - pivot.y * height, width, height };
    const picture = readPicture(entity, kind, box, project);
    return {
      id: entity.text('iid'),
      name: '',
      className: entity.text('__identifier'),
      properties: { ...asFlags(entity.list('__tags')), ...readFieldInstances(entity, grid) },
      shape: picture ? 'tile' : kind.raw.renderMode === 'Ellipse' ? 'ellipse' : 'rectangle',
      ...point(entity, 'px'),
      angle: 0,
      box,
      points: [],
      tile: 0,
      ...picture,
      visible: true,
      opacity: picture ? kind.number('tileOpacity', 1) : 1,
    };
  });
}
