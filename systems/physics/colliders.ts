import { Box, Circle, Polygon } from '../../components/index.ts';
import {
  type AnyComponent,
  distance,
  type Entity,
  polygonArea,
  polygonCorners,
  type World,
} from '../../src/index.ts';
import { checkField } from './body-error.ts';
import { regularPieces } from './convex-pieces.ts';
import type { Geometry } from './engine.ts';

/** A component that gives a body its shape. */
export interface Collider {
  readonly component: AnyComponent;
  /** The entity's shape as convex pieces in metres. Throws a `BodyError` if no engine could take it. */
  pieces(world: World, entity: Entity, pixelsPerMeter: number): Geometry[];
}

// In metres. Both engines let shapes overlap by 5 mm, and cannot tell corners apart that are closer.
const SHORTEST_EDGE = 0.005;
const SMALLEST = 0.01;
const LARGEST = 100_000;

const circle = (radius: number): Geometry[] => [{ kind: 'circle', center: { x: 0, y: 0 }, radius }];

function meters(entity: Entity, field: string, pixels: number, pixelsPerMeter: number): number {
  return (
    checkField(entity, field, pixels, SMALLEST * pixelsPerMeter, LARGEST * pixelsPerMeter) / pixelsPerMeter
  );
}

/** Every kind of shape. An entity with several collides as all of them. */
export const COLLIDERS: readonly Collider[] = [
  {
    component: Polygon,
    pieces(world, entity, pixelsPerMeter) {
      const { sides, radius } = world.get(entity, Polygon);
      const polygon = {
        sides: checkField(entity, 'Polygon.sides', sides, 3, 255),
        radius: meters(entity, 'Polygon.radius', radius, pixelsPerMeter),
      };
      const corners = polygonCorners(polygon);
      // With edges that short, it differs from the circle of its area by far less than the overlap.
      const isRound = distance(corners[0], corners[1]) < SHORTEST_EDGE;
      return isRound ? circle(Math.sqrt(polygonArea(polygon) / Math.PI)) : regularPieces(corners);
    },
  },
  {
    component: Circle,
    pieces: (world, entity, pixelsPerMeter) =>
      circle(meters(entity, 'Circle.radius', world.get(entity, Circle).radius, pixelsPerMeter)),
  },
  {
    component: Box,
    pieces(world, entity, pixelsPerMeter) {
      const { width, height } = world.get(entity, Box);
      const x = meters(entity, 'Box.width', width, pixelsPerMeter) / 2;
      const y = meters(entity, 'Box.height', height, pixelsPerMeter) / 2;
      return [
        {
          kind: 'polygon',
          corners: [
            { x: -x, y: -y },
            { x, y: -y },
            { x, y },
            { x: -x, y },
          ],
        },
      ];
    },
  },
];
