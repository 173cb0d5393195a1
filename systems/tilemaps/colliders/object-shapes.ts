import { Box, Chain, Circle, Compound, Outline } from '../../../components/index.ts';
import { type ComponentInit, distance, type Vector } from '../../../src/index.ts';
import { tileNumber } from '../model/flips.ts';
import type { MapFile, MapObject, ObjectLayer } from '../model/map.ts';
import { tileTransform } from '../model/tile-transform.ts';
import { fromPose } from '../world/pose.ts';
import {
  canBeSolid,
  centerOf,
  edgesOf,
  type Figure,
  mapFigure,
  ownFigure,
  partOf,
  pathOf,
  solidFigures,
  tileFigure,
} from './figures.ts';
import { type BodyPlan, MOST_PARTS, pieceOf, ShapeSet } from './shape-set.ts';
import { type Marked, surfaceOf } from './surfaces.ts';
import type { ShapeRules } from './tile-shapes.ts';

/** The collision shapes of an object's tile, or else the object's own shape. They are not yet turned. */
function figuresOf(file: MapFile, object: MapObject): { figure: Figure; tileShape?: Marked }[] {
  const tile = file.tiles[tileNumber(object.tile)];
  const ofTile = tile?.shapes.flatMap((tileShape) => {
    const figure = tileFigure(tile, tileShape, tileTransform(tile, object.tile, object.box));
    return figure ? [{ figure, tileShape }] : [];
  });
  if (ofTile?.length) return ofTile;
  const figure = ownFigure(object);
  return figure ? [{ figure }] : [];
}

/** A line, or a polygon that cannot be solid, as the values of a `Chain`. */
function chainOf(figure: Figure, least: number): { points: readonly Vector[]; loop: boolean } | undefined {
  if (figure.kind === 'circle') return undefined;
  if (figure.kind === 'polygon' && (edgesOf(figure.points) || canBeSolid(figure.points, least)))
    return undefined;
  const path = pathOf(figure);
  if (path.every((point) => distance(point, path[0]) < least)) return undefined;
  const loop = path.length > 3 && distance(path[0], path[path.length - 1]) < least;
  return { points: loop ? path.slice(0, -1) : path, loop };
}

/** The bodies of a layer's solid objects, measured from the layer's offset. */
export function planObjects(
  file: MapFile,
  layer: ObjectLayer,
  objects: readonly MapObject[],
  rules: ShapeRules,
): BodyPlan[] {
  const shapes = new ShapeSet(rules.least);
  const chains: BodyPlan[] = [];
  for (const object of objects) {
    const tile = file.tiles[tileNumber(object.tile)];
    const marks = [...layer.groups, layer, ...(tile ? [tile] : []), object];
    for (const { figure: own, tileShape } of figuresOf(file, object)) {
      const surface = surfaceOf(tileShape ? [...marks, tileShape] : marks, rules, tileShape !== undefined);
      if (!surface) continue;
      const figure = mapFigure(own, (point) => fromPose(object, point));
      const chain = chainOf(figure, rules.least);
      if (chain) chains.push({ surface, chain });
      else for (const solid of solidFigures(figure, rules.least)) shapes.add(pieceOf(surface, solid), 0, 0);
    }
  }
  return [...shapes.plans(), ...chains];
}

/** An object's shape as a component, for an entity at the centre of its box. A point has none. */
export function shapeOfObject(file: MapFile, object: MapObject, least: number): ComponentInit | undefined {
  const center = centerOf(object.box);
  const centered = (point: Vector): Vector => ({ x: point.x - center.x, y: point.y - center.y });
  const found = figuresOf(file, object);
  const figures = found.map(({ figure }) => mapFigure(figure, centered));
  const isOwn = found.length === 1 && !found[0].tileShape;
  const chain = isOwn && chainOf(figures[0], least);
  if (chain) return Chain(chain);
  const parts = figures.flatMap((figure) => solidFigures(figure, least)).map((solid) => partOf(solid, least));
  if (parts.length === 0) return undefined;
  const [part] = parts;
  if (!isOwn || parts.length > 1 || part.shape === 'polygon')
    return Compound({ parts: parts.slice(0, MOST_PARTS) });
  if (part.shape === 'outline') return Outline({ points: part.points });
  return part.shape === 'circle'
    ? Circle({ radius: part.radius })
    : Box({ width: part.width, height: part.height });
}
