import { bareTouch } from '../engine/bare-touch.ts';
import type { BegunTouch, Moves, StepResult, Touch } from '../engine/engine.ts';
import { addMove, markAsleep, resetMoves } from '../engine/moves.ts';
import { angleOf } from './angle-of.ts';
import { addTouch, type Ids } from './ids.ts';
import type { Box2D } from './load.ts';
import { begunTouch, manifoldOf } from './manifolds.ts';
import { take } from './values.ts';
import type { b2ShapeId } from './vendor/box2d.js';

/** Reads what the last step did, refilling `moves`. */
export type StepReader = (ids: Ids, moves: Moves) => StepResult;

function readMoves(b2: Box2D, ids: Ids, moves: Moves): void {
  take(b2.b2World_GetBodyEvents(ids.world), (events) => {
    const count = events.moveCount;
    resetMoves(moves, count);
    for (let index = 0; index < count; index++) {
      const { id, asleep } = take(events.GetMoveEvent(index), (event) => ({
        id: event.bodyId,
        asleep: event.fellAsleep,
      }));
      if (!ids.has(id.index1)) continue;
      const [x, y] = take(b2.b2Body_GetPosition(id), (position) => [position.x, position.y]);
      const angle = take(b2.b2Body_GetRotation(id), ({ s, c }) => angleOf(c, s));
      take(b2.b2Body_GetLinearVelocity(id), (velocity) =>
        addMove(moves, id.index1, x, y, angle, velocity.x, velocity.y, b2.b2Body_GetAngularVelocity(id)),
      );
      if (asleep) markAsleep(moves);
    }
  });
}

/** Reads through the public bindings: always right, and dearer than the step itself. */
export function getterReader(b2: Box2D): StepReader {
  return (ids, moves) => {
    const begun: BegunTouch[] = [];
    const ended: Touch[] = [];
    const bodyOf = (shape: b2ShapeId): number | undefined => ids.bodyOfShape(shape.index1, shape.generation);
    const begin = (first: b2ShapeId, second: b2ShapeId, sensor: boolean): void => {
      const [a, b] = [bodyOf(first), bodyOf(second)];
      if (a === undefined || b === undefined) return;
      begun.push(sensor ? bareTouch(a, b, true) : begunTouch(a, b, manifoldOf(b2, first, second)));
    };

    readMoves(b2, ids, moves);
    take(b2.b2World_GetContactEvents(ids.world), (events) => {
      for (let at = 0; at < events.beginCount; at++)
        take(events.GetBeginEvent(at), (event) => begin(event.shapeIdA, event.shapeIdB, false));
      for (let at = 0; at < events.endCount; at++) {
        const { shapeIdA, shapeIdB } = events.GetEndEvent(at);
        addTouch(ended, bodyOf(shapeIdA), bodyOf(shapeIdB), false);
      }
    });
    take(b2.b2World_GetSensorEvents(ids.world), (events) => {
      for (let at = 0; at < events.beginCount; at++) {
        const { sensorShapeId, visitorShapeId } = events.GetBeginEvent(at);
        begin(sensorShapeId, visitorShapeId, true);
      }
      for (let at = 0; at < events.endCount; at++) {
        const { sensorShapeId, visitorShapeId } = events.GetEndEvent(at);
        addTouch(ended, bodyOf(sensorShapeId), bodyOf(visitorShapeId), true);
      }
    });
    return { moves, begun, ended };
  };
}
