import { clamp } from '../../../src/for-plugins.ts';
import type { Fields } from '../loading/fields.ts';
import { quoted } from '../loading/map-error.ts';
import { orthogonalGrid } from '../model/grid.ts';
import type { LayerBase, MapData, MapLayer, MapObject, MapRectangle } from '../model/map.ts';
import { readEntities } from './entities.ts';
import { readFieldInstances } from './field-instances.ts';
import type { Project } from './project.ts';
import { readTileLayer } from './tile-layer.ts';
import { tilePieces } from './tile-pieces.ts';
import { imageFault } from './tile-table.ts';
import { color, definition, LONGEST, numbers, point } from './values.ts';

const UNNAMED = { name: '', className: '', properties: {}, visible: true, opacity: 1 };

const PLAIN_LAYER: LayerBase = {
  ...UNNAMED,
  groups: [],
  tint: 0xffffff,
  blend: 'normal',
  offset: { x: 0, y: 0 },
  parallax: { x: 1, y: 1 },
};

function readBackground(level: Fields, area: MapRectangle, project: Project): MapLayer[] {
  const path = level.text('bgRelPath', '');
  if (path === '' || !level.has('__bgPos')) return [];
  const fault = imageFault(path);
  if (fault) level.fail(`its background ${quoted(path)} ${fault}.`);
  const image = project.source.image(path, level.place);
  const placing = level.child('__bgPos');
  const [x, y, width, height] = numbers(placing, 'cropRect', 4);
  if (width <= 0 || height <= 0) return [];
  const crop = { x, y, width, height };
  // No layer of LDtk can have this name, because it has a space.
  const layer = { ...PLAIN_LAYER, name: 'Background image' };
  if (level.raw.bgPos !== 'Repeat') {
    const [offset, scale] = [point(placing, 'topLeftPx'), point(placing, 'scale')];
    return [{ ...layer, kind: 'image', image, crop, offset, scale, repeatX: false, repeatY: false }];
  }
  // An image layer would repeat beyond the level.
  const tile = project.table.addImage(image, crop, level);
  const [pivotX, pivotY] = ['bgPivotX', 'bgPivotY'].map((key) => clamp(level.number(key, 0.5), 0, 1));
  const object: MapObject = {
    ...UNNAMED,
    id: level.text('iid'),
    shape: 'tile',
    x: 0,
    y: 0,
    angle: 0,
    box: area,
    points: [],
    tile: tile.tileset.firstNumber,
    pieces: tilePieces(tile, area, { mode: 'Repeat', pivot: { x: pivotX, y: pivotY } }, project, level),
  };
  return [{ ...layer, kind: 'objects', objects: [object] }];
}

function readLayer(layer: Fields, area: MapRectangle, project: Project): MapLayer {
  const type = layer.choice('__type', ['Tiles', 'AutoLayer', 'IntGrid', 'Entities']);
  const found = definition(layer, 'layerDefUid', 'layer', project.layers);
  // LDtk says how much of the camera's movement a layer follows.
  const [followsX, followsY] = ['parallaxFactorX', 'parallaxFactorY'].map((key) =>
    found.fields.number(key, 0),
  );
  const isScaled = found.fields.flag('parallaxScaling', false);
  const zoom = isScaled ? Math.max(0.01, 1 - followsX) : 1;
  // The parallax of a scaled layer is measured from the level's corner, and that of another from its centre.
  const toCorner = isScaled ? 0.5 : 0;
  const [shiftX, shiftY] = ['__pxTotalOffsetX', '__pxTotalOffsetY'].map((key) => layer.number(key, 0));
  const base: LayerBase = {
    ...PLAIN_LAYER,
    name: layer.text('__identifier'),
    visible: layer.flag('visible', true),
    opacity: layer.number('__opacity', 1),
    offset: {
      x: shiftX * zoom + toCorner * area.width * followsX,
      y: shiftY * zoom + toCorner * area.height * followsY,
    },
    parallax: { x: 1 - followsX, y: 1 - followsY },
    ...(zoom !== 1 && { zoom }),
  };
  if (type === 'Entities')
    return { ...base, kind: 'objects', objects: readEntities(layer, base.offset, project) };
  const clip = {
    x: 0 - shiftX,
    y: 0 - shiftY,
    width: Math.ceil(area.width / zoom),
    height: Math.ceil(area.height / zoom),
  };
  return { ...base, kind: 'tiles', ...readTileLayer(layer, found, project, clip) };
}

/** A level, from the project's file or from its own. `gridSize` is the project's default. */
export function readLevel(level: Fields, gridSize: number, project: Project): Omit<MapData, 'level'> {
  const [width, height] = ['pxWid', 'pxHei'].map((key) => level.integer(key, 1, LONGEST));
  const area = { x: 0, y: 0, width, height };
  project.source.count('layers', level.list('layerInstances').length, level.place);
  // LDtk lists the front layer first.
  const instances = level.children('layerInstances', 'layer', '__identifier').reverse();
  const layers = instances.map((layer) => readLayer(layer, area, project));
  return {
    name: level.text('identifier'),
    className: '',
    properties: readFieldInstances(level, { x: 0, y: 0, size: gridSize }),
    width,
    height,
    grid: orthogonalGrid(Math.ceil(width / gridSize), Math.ceil(height / gridSize), gridSize),
    background: color(level, '__bgColor'),
    parallaxOrigin: { x: width / 2, y: height / 2 },
    layers: [...readBackground(level, area, project), ...layers],
  };
}
