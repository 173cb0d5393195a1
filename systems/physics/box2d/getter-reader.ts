import type { Moves, StepResult, Touch } from '../engine.ts';
import { addMove, resetMoves } from '../moves.ts';
import { angleOf } from './angle-of.ts';
import { addTouch, type Ids } from './ids.ts';
import type { Box2D } from './load.ts';
import { take } from './values.ts';
import type { b2ShapeId } from './vendor/box2d.js';

/** Reads what the last step did, refilling `moves`. */
export type StepReader = (ids: Ids, moves: Moves) => StepResult;

function readMoves(b2: Box2D, ids: Ids, moves: Moves): void {
  take(b2.b2World_GetBodyEvents(ids.world), (events) => {
    const count = events.moveCount;
    resetMoves(moves, count);
    for (let index = 0; index < count; index++) {
      const id = take(events.GetMoveEvent(index), (event) => event.bodyId);
      if (!ids.has(id.index1)) continue;
      const [x, y] = take(b2.b2Body_GetPosition(id), (position) => [position.x, position.y]);
      const angle = take(b2.b2Body_GetRotation(id), ({ s, c }) => angleOf(c, s));
      take(b2.b2Body_GetLinearVelocity(id), (velocity) =>
        addMove(moves, id.index1, x, y, angle, velocity.x, velocity.y, b2.b2Body_GetAngularVelocity(id)),
      );
    }
  });
}

/** Reads through the public bindings: always right, and dearer than the step itself. */
export function getterReader(b2: Box2D): StepReader {
  return (ids, moves) => {
    const begun: Touch[] = [];
    const ended: Touch[] = [];
    const bodyOf = (shape: b2ShapeId): number | undefined => ids.bodyOfShape(shape.index1, shape.generation);
    const contact = (touches: Touch[], event: { shapeIdA: b2ShapeId; shapeIdB: b2ShapeId }): void =>
      addTouch(touches, bodyOf(event.shapeIdA), bodyOf(event.shapeIdB), false);
    const overlap = (
      touches: Touch[],
      event: { sensorShapeId: b2ShapeId; visitorShapeId: b2ShapeId },
    ): void => addTouch(touches, bodyOf(event.sensorShapeId), bodyOf(event.visitorShapeId), true);

    readMoves(b2, ids, moves);
    take(b2.b2World_GetContactEvents(ids.world), (events) => {
      for (let at = 0; at < events.beginCount; at++)
        take(events.GetBeginEvent(at), (event) => contact(begun, event));
      for (let at = 0; at < events.endCount; at++) contact(ended, events.GetEndEvent(at));
    });
    take(b2.b2World_GetSensorEvents(ids.world), (events) => {
      for (let at = 0; at < events.beginCount; at++) overlap(begun, events.GetBeginEvent(at));
      for (let at = 0; at < events.endCount; at++) overlap(ended, events.GetEndEvent(at));
    });
    return { moves, begun, ended };
  };
}
