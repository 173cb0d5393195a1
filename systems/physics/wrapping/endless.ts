import type { WrapArea } from '../../../components/index.ts';
import type { Vector } from '../../../src/index.ts';
import type { Geometry, ShapeDefinition } from '../engine/engine.ts';

type Axis = 'x' | 'y';

/** How many laps one copy of an endless floor covers. */
export const ENDLESS_LAPS = 3;

/** In metres: how nearly two ends must meet. */
const SLACK = 0.005;

const otherAxis = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');

const moved = (point: Vector, axis: Axis, by: number): Vector => ({ ...point, [axis]: point[axis] + by });

/** A chain whose ends meet across the edge, or an upright rectangle that spans the area, a lap longer each way. */
function lengthened(geometry: Geometry, axis: Axis, size: number): Geometry | undefined {
  if (geometry.kind === 'circle' || size === 0) return undefined;
  if (geometry.kind === 'chain') {
    const { points } = geometry;
    const [first, last] = [points[0], points[points.length - 1]];
    const lap = Math.sign(last[axis] - first[axis]) * size;
    const miss =
      Math.abs(last[axis] - first[axis] - lap) + Math.abs(last[otherAxis(axis)] - first[otherAxis(axis)]);
    if (geometry.loop || lap === 0 || miss > SLACK) return undefined;
    const before = points.slice(0, -1).map((point) => moved(point, axis, -lap));
    const after = points.slice(1).map((point) => moved(point, axis, lap));
    return { ...geometry, points: [...before, ...points, ...after] };
  }
  const { corners } = geometry;
  const [along, across] = [axis, otherAxis(axis)].map(
    (each) => new Set(corners.map((corner) => corner[each])),
  );
  const least = Math.min(...along);
  if (along.size !== 2 || across.size !== 2 || corners.length !== 4) return undefined;
  if (Math.max(...along) - least < size - SLACK) return undefined;
  return {
    ...geometry,
    corners: corners.map((corner) => moved(corner, axis, corner[axis] === least ? -size : size)),
  };
}

/**
 * The shapes of an unturned static body that goes right round the world, made three laps long, with the axis they
 * run along. Laid end to end instead, they would trip whatever slid over the join.
 */
export function endlessShapes(
  shapes: readonly ShapeDefinition[],
  { width, height }: WrapArea,
): { shapes: ShapeDefinition[]; axis: Axis } | undefined {
  for (const axis of ['x', 'y'] as const) {
    const long = shapes.flatMap((shape) => {
      const geometry = lengthened(shape.geometry, axis, axis === 'x' ? width : height);
      return geometry ? [{ ...shape, geometry }] : [];
    });
    if (long.length === shapes.length) return { shapes: long, axis };
  }
  return undefined;
}
