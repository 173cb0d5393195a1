import { Box, Chain, Compound, type CompoundPart, Outline, Polygon } from '../../../components/index.ts';
import { polygonCorners } from '../../../src/geometry/index.ts';
import { type Entity, rotate, type Vector, type World } from '../../../src/index.ts';

/** A line to draw, in its entity's frame. */
export interface Contour {
  readonly points: readonly Vector[];
  readonly isClosed: boolean;
}

/** How far, in pixels, the polygon drawn for a circle may fall short of it. */
const ROUNDNESS = 0.03;

/** The outline of one part of a compound. */
export function partContour(part: CompoundPart): Contour {
  const { x = 0, y = 0, angle = 0 } = part;
  const turned = cornersOf(part).map((corner) => rotate(corner, angle));
  return { points: turned.map((corner) => ({ x: corner.x + x, y: corner.y + y })), isClosed: true };
}

/** The lines of an entity's shape, unless that is a circle. */
export function contoursOf(world: World, entity: Entity): Contour[] {
  if (world.has(entity, Polygon)) return [partContour({ shape: 'polygon', ...world.get(entity, Polygon) })];
  if (world.has(entity, Box)) return [partContour({ shape: 'box', ...world.get(entity, Box) })];
  if (world.has(entity, Outline)) return [{ points: world.get(entity, Outline).points, isClosed: true }];
  if (world.has(entity, Compound)) return world.get(entity, Compound).parts.map(partContour);
  if (!world.has(entity, Chain)) return [];
  const { points, loop } = world.get(entity, Chain);
  return [{ points, isClosed: loop }];
}

function cornersOf(part: CompoundPart): readonly Vector[] {
  switch (part.shape) {
    case 'circle': {
      const sides = Math.ceil(Math.PI * Math.sqrt(part.radius / (2 * ROUNDNESS)));
      return polygonCorners({ sides: Math.min(Math.max(sides, 24), 255), radius: part.radius });
    }
    case 'box': {
      const [x, y] = [part.width / 2, part.height / 2];
      return [
        { x, y },
        { x: -x, y },
        { x: -x, y: -y },
        { x, y: -y },
      ];
    }
    case 'polygon':
      return polygonCorners(part);
    case 'outline':
      return part.points;
  }
}
