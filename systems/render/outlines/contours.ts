import type { Part } from '../../../components/index.ts';
import { polygonCorners, rotate, type Vector } from '../../../src/index.ts';

/** A line to draw, in its entity's frame. */
export interface Contour {
  readonly points: readonly Vector[];
  readonly isClosed: boolean;
}

/** How far, in pixels, the polygon drawn for a circle may fall short of it. */
const ROUNDNESS = 0.03;

/** The outline of one part of a compound. */
export function partContour(part: Part): Contour {
  const { x = 0, y = 0, angle = 0 } = part;
  const turned = cornersOf(part).map((corner) => rotate(corner, angle));
  return { points: turned.map((corner) => ({ x: corner.x + x, y: corner.y + y })), isClosed: true };
}

function cornersOf(part: Part): readonly Vector[] {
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
