import {
  Box,
  Chain,
  Circle,
  Compound,
  type CompoundPart,
  NO_COLOR,
  Outline,
  Polygon,
  Renderable,
} from '../../components/index.ts';
import { outlineContains, polygonCorners } from '../../src/geometry/index.ts';
import { type Entity, rotate, type Vector, type World } from '../../src/index.ts';

/** Whether a point of an entity's own frame lies on it. */
export type PointTest = (point: Vector) => boolean;

function isNearLine(points: readonly Vector[], isClosed: boolean, { x, y }: Vector, reach: number): boolean {
  for (let at = isClosed ? 0 : 1; at < points.length; at++) {
    const from = points[(at || points.length) - 1];
    const [across, down] = [points[at].x - from.x, points[at].y - from.y];
    const along = ((x - from.x) * across + (y - from.y) * down) / (across * across + down * down) || 0;
    const share = Math.max(0, Math.min(1, along));
    if ((x - from.x - share * across) ** 2 + (y - from.y - share * down) ** 2 <= reach * reach) return true;
  }
  return false;
}

function partContains(part: CompoundPart, point: Vector, reach: number): boolean {
  const { x, y } = point;
  if (part.shape === 'box')
    return Math.abs(x) <= part.width / 2 + reach && Math.abs(y) <= part.height / 2 + reach;
  if (part.shape !== 'outline' && !(x * x + y * y <= (part.radius + reach) ** 2)) return false;
  if (part.shape === 'circle') return true;
  const points = part.shape === 'outline' ? part.points : polygonCorners(part);
  return outlineContains(points, point) || isNearLine(points, true, point, reach);
}

/** The shape of an entity that has a single one. */
export function onlyPart(world: World, entity: Entity): CompoundPart | undefined {
  if (world.has(entity, Polygon)) return { shape: 'polygon', ...world.get(entity, Polygon) };
  if (world.has(entity, Circle)) return { shape: 'circle', ...world.get(entity, Circle) };
  if (world.has(entity, Box)) return { shape: 'box', ...world.get(entity, Box) };
  return world.has(entity, Outline) ? { shape: 'outline', ...world.get(entity, Outline) } : undefined;
}

/** The test for an entity's shape, stroke included, if it has a shape. */
export function shapeTest(world: World, entity: Entity): PointTest | undefined {
  const paint = world.has(entity, Renderable) ? world.get(entity, Renderable) : undefined;
  const reach = paint && paint.stroke !== NO_COLOR ? paint.strokeWidth / 2 : 0;
  const part = onlyPart(world, entity);
  if (part) return (point) => partContains(part, point, reach);
  if (world.has(entity, Compound)) {
    const { parts } = world.get(entity, Compound);
    return ({ x, y }) =>
      parts.some((each) => {
        const inPart = rotate({ x: x - (each.x ?? 0), y: y - (each.y ?? 0) }, -(each.angle ?? 0));
        return partContains(each, inPart, reach);
      });
  }
  if (!paint || !world.has(entity, Chain)) return undefined;
  const { points, loop } = world.get(entity, Chain);
  return (point) => isNearLine(points, loop, point, paint.strokeWidth / 2);
}
