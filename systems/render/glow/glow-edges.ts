import { partsOf } from '../../../components/index.ts';
import { shapeOutline } from '../../../src/geometry/index.ts';
import { distance, type Entity, type World } from '../../../src/index.ts';
import { PIECE_TEXELS, type Tessellation } from '../outlines/tessellate.ts';
import { ringsOf } from '../outlines/triangulate.ts';

/** How far, in pixels, the polygon that glows for a circle may fall short of it. Light is soft, so it can be rough. */
const ROUNDNESS = 0.4;

const roughSides = (radius: number): number =>
  Math.min(Math.max(Math.ceil(Math.PI * Math.sqrt(radius / (2 * ROUNDNESS))), 4), 255);

/** One piece for each edge of an entity's shape. It holds the edge's two ends, then the length of its whole contour. */
export function glowEdges(world: World, entity: Entity): Tessellation {
  const result: Tessellation = { floats: [], radius: 0 };
  const unused = new Array<number>(PIECE_TEXELS * 4 - 5).fill(0);
  const contours = partsOf(world, entity)
    .map((part) => shapeOutline(part, roughSides))
    .flatMap((contour) =>
      contour.isClosed ? ringsOf(contour.points).map((points) => ({ ...contour, points })) : contour,
    );
  for (const { points, isClosed } of contours) {
    const edges = points
      .map((from, i) => ({ from, to: points[(i + 1) % points.length] }))
      .slice(0, isClosed ? undefined : -1)
      .filter(({ from, to }) => distance(from, to) > 0);
    const perimeter = edges.reduce((sum, { from, to }) => sum + distance(from, to), 0);
    for (const { from, to } of edges) result.floats.push(from.x, from.y, to.x, to.y, perimeter, ...unused);
    for (const { x, y } of points) result.radius = Math.max(result.radius, Math.hypot(x, y));
  }
  return result;
}
