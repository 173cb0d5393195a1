import type { Vector } from '../../../src/index.ts';
import type { ShapeDefinition } from '../engine/engine.ts';

/** A body's mass, its centre in the body's frame, and its moment of inertia about that centre. */
export interface Mass {
  readonly mass: number;
  readonly center: Vector;
  readonly inertia: number;
}

/** The mass of some circles and polygons together. */
export function massOf(shapes: readonly ShapeDefinition[]): Mass {
  let [mass, momentX, momentY, inertia] = [0, 0, 0, 0];
  const add = (share: number, x: number, y: number, meanSquare: number): void => {
    mass += share;
    momentX += share * x;
    momentY += share * y;
    inertia += share * meanSquare;
  };
  for (const { geometry, density } of shapes) {
    if (geometry.kind === 'circle') {
      const { center, radius } = geometry;
      const [square, { x, y }] = [radius * radius, center];
      add(density * Math.PI * square, x, y, square / 2 + x * x + y * y);
    } else if (geometry.kind === 'polygon') {
      // A fan of triangles from the origin.
      for (const [index, a] of geometry.corners.entries()) {
        const b = geometry.corners[(index + 1) % geometry.corners.length];
        const squares = a.x * a.x + a.y * a.y + a.x * b.x + a.y * b.y + b.x * b.x + b.y * b.y;
        add((density * (a.x * b.y - a.y * b.x)) / 2, (a.x + b.x) / 3, (a.y + b.y) / 3, squares / 6);
      }
    }
  }
  const center = { x: momentX / mass, y: momentY / mass };
  return { mass, center, inertia: inertia - momentX * center.x - momentY * center.y };
}
