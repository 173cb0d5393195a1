import type { Vector } from '../../../src/index.ts';
import type { ShapeDefinition } from '../engine/engine.ts';
import { setFilter } from './filter.ts';
import type { Box2D } from './load.ts';
import { take } from './values.ts';
import type { b2BodyId, b2ShapeId } from './vendor/box2d.js';

/** A point square behind the solid side of the segment `from`-`to`, at its end `at`. */
function behind(at: Vector, from: Vector, to: Vector): Vector {
  return { x: at.x - (to.y - from.y), y: at.y + (to.x - from.x) };
}

/** Box2D takes the first and last points as neighbours only. Those of an open end make it a corner. */
function withNeighbours(points: readonly Vector[], loop: boolean): Vector[] {
  const [first, second] = points;
  const [previous, last] = points.slice(-2);
  if (loop) return [last, ...points, first, second];
  return [behind(first, first, second), ...points, behind(last, previous, last)];
}

/** Adds a solid chain and returns its segments. Box2D's are solid on one side, so it takes two. */
export function createChain(
  b2: Box2D,
  body: b2BodyId,
  shape: ShapeDefinition,
  points: readonly Vector[],
  loop: boolean,
): b2ShapeId[] {
  return [points, [...points].reverse()].flatMap((side) =>
    take(b2.b2DefaultChainDef(), (definition): b2ShapeId[] => {
      definition.SetPoints(withNeighbours(side, loop));
      definition.SetMaterials([{ friction: shape.friction, restitution: shape.restitution }]);
      definition.enableSensorEvents = true;
      setFilter(definition.filter, shape);
      const chain = b2.b2CreateChain(body, definition);
      return b2.b2Chain_GetSegments(chain, b2.b2Chain_GetSegmentCount(chain));
    }),
  );
}
