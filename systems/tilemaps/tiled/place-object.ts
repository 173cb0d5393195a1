import { cos, sin, type Vector } from '../../../src/index.ts';
import { cellCorner, type Grid, isShifted, staggerOf } from '../model/grid.ts';
import type { MapObject, Tile } from '../model/map.ts';
import { boxRound } from './objects.ts';

/** Corners in each half of a round shape that becomes a polygon. */
const HALF_TURN_STEPS = 12;

/** Gives an object a tile, whose class and properties it inherits. `anchor` is the point of it that lies on its position. */
export function withTile(object: MapObject, cell: number, tile: Tile, anchor: Vector): MapObject {
  const width = object.box.width || tile.width;
  const height = object.box.height || tile.height;
  const { offset, sizing } = tile.tileset;
  const fit = Math.min(width / tile.width, height / tile.height);
  const [scaleX, scaleY] = sizing === 'fit' ? [fit, fit] : [width / tile.width, height / tile.height];
  const drawn = sizing === 'fit' ? { width: tile.width * fit, height: tile.height * fit } : { width, height };
  return {
    ...object,
    className: object.className || tile.className,
    properties: { ...tile.properties, ...object.properties },
    shape: 'tile',
    tile: cell,
    box: {
      x: offset.x * scaleX - anchor.x * width + (width - drawn.width) / 2,
      y: offset.y * scaleY - anchor.y * height + (height - drawn.height) / 2,
      ...drawn,
    },
  };
}

/** Moves an object from Tiled's coordinates to those of the map's picture. */
export function placeObject(object: MapObject, grid: Grid): MapObject {
  const origin = originOf(grid);
  if (grid.orientation !== 'isometric') return { ...object, x: object.x + origin.x, y: object.y + origin.y };
  // Along both isometric axes, a cell is as long as its picture is high.
  const project = ({ x, y }: Vector): Vector => ({
    x: ((x - y) * grid.cellWidth) / (2 * grid.cellHeight),
    y: (x + y) / 2,
  });
  const { x, y } = project(object);
  const moved = { ...object, x: x + origin.x, y: y + origin.y };
  if (object.shape === 'tile' || object.shape === 'text' || object.shape === 'point') return moved;
  const points = outlineOf(object).map(project);
  return {
    ...moved,
    shape: object.shape === 'polyline' ? 'polyline' : 'polygon',
    points,
    box: boxRound(points),
  };
}

/** Where Tiled's point (0, 0) lies on the picture. */
export function originOf(grid: Grid): Vector {
  const { x, y } = cellCorner(grid, 0, 0);
  if (grid.orientation === 'isometric') return { x: x + grid.cellWidth / 2, y };
  if (grid.orientation === 'orthogonal' || !isShifted(grid, 0)) return { x, y };
  const { width, height } = staggerOf(grid);
  return grid.staggerAxis === 'x' ? { x, y: y - height / 2 } : { x: x - width / 2, y };
}

function outlineOf({ shape, points, box: { width, height } }: MapObject): readonly Vector[] {
  if (shape === 'polygon' || shape === 'polyline') return points;
  if (shape === 'rectangle')
    return [0, 1, 3, 2].map((corner) => ({ x: (corner & 1) * width, y: (corner >> 1) * height }));
  const radius = Math.min(width, height) / 2;
  const [radiusX, radiusY] = shape === 'capsule' ? [radius, radius] : [width / 2, height / 2];
  return Array.from({ length: 2 * HALF_TURN_STEPS }, (_, step) => {
    const angle = ((step + 0.5) * Math.PI) / HALF_TURN_STEPS;
    const [x, y] = [cos(angle), sin(angle)];
    return {
      x: (x > 0 ? width - radiusX : radiusX) + x * radiusX,
      y: (y > 0 ? height - radiusY : radiusY) + y * radiusY,
    };
  });
}
