import { Body } from '../../../components/index.ts';
import { defineResource, type Entity, type Vector, type World } from '../../../src/index.ts';
import { entityLabel } from '../../../src/plugin-kit/index.ts';
import type { EngineBodies } from '../engine/engine.ts';
import { BodyError, checkField } from './body-error.ts';
import { type BodyTable, NO_BODY } from './body-table.ts';

/** Ways to push a dynamic body. Each acts in the next physics step, also on a body that has just been spawned. */
export interface Pushes {
  /** Pushes for one step, in kg·px/s², at a point in the world or else at the centre of mass. */
  applyForce(entity: Entity, force: Vector, point?: Vector): void;
  /** Changes the body's momentum, in kg·px/s, at a point in the world or else at the centre of mass. */
  applyImpulse(entity: Entity, impulse: Vector, point?: Vector): void;
  /** Twists for one step, in kg·px²/s², clockwise on screen. */
  applyTorque(entity: Entity, torque: number): void;
  /** Changes the body's angular momentum, in kg·px²/s. */
  applyAngularImpulse(entity: Entity, impulse: number): void;
}

interface Push {
  readonly entity: Entity;
  readonly isImpulse: boolean;
  readonly linear: Vector;
  readonly angular: number;
  readonly point: Vector | null;
}

const NONE: Vector = { x: 0, y: 0 };
const MOST = 1e18;

/** A resource, so that a push which is still waiting is saved and rolled back with the game. */
const Waiting = defineResource<{ pushes: Push[] }>('PhysicsPushes', { pushes: [] });

/** The pushing methods of `game.physics`. */
export function createPushes(world: World): Pushes {
  const waiting = world.resource(Waiting);
  const add = (entity: Entity, isImpulse: boolean, linear: Vector, angular: number, point?: Vector): void => {
    if (!world.has(entity, Body)) {
      throw new BodyError(
        entity,
        `Entity ${entityLabel(world, entity)} is dead or has no Body, so it cannot be pushed; check world.has.`,
      );
    }
    const what = isImpulse ? 'impulse' : 'force';
    const copy = (name: string, vector: Vector): Vector => ({
      x: checkField(world, entity, `The ${name}'s x`, vector?.x, -MOST, MOST),
      y: checkField(world, entity, `The ${name}'s y`, vector?.y, -MOST, MOST),
    });
    checkField(world, entity, isImpulse ? 'The angular impulse' : 'The torque', angular, -MOST, MOST);
    waiting.pushes.push({
      entity,
      isImpulse,
      linear: copy(what, linear),
      angular,
      point: point ? copy('point', point) : null,
    });
  };
  return {
    applyForce: (entity, force, point) => add(entity, false, force, 0, point),
    applyImpulse: (entity, impulse, point) => add(entity, true, impulse, 0, point),
    applyTorque: (entity, torque) => add(entity, false, NONE, torque),
    applyAngularImpulse: (entity, impulse) => add(entity, true, NONE, impulse),
  };
}

const isAmount = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= MOST;
const isVector = (vector: Vector | null | undefined): boolean => isAmount(vector?.x) && isAmount(vector?.y);

const isPush = (push: Partial<Push> | null): boolean =>
  Number.isSafeInteger(push?.entity) &&
  typeof push?.isImpulse === 'boolean' &&
  isVector(push.linear) &&
  isAmount(push.angular) &&
  (push.point === null || isVector(push.point));

/** Drops the waiting pushes that no call could have made. They come from a file, and would poison the engine. */
export function checkPushes(world: World): void {
  const waiting = world.resource(Waiting);
  waiting.pushes = Array.isArray(waiting.pushes) ? waiting.pushes.filter(isPush) : [];
}

/** Moves the points at which the waiting pushes act. */
export function movePushes(world: World, move: (point: Vector) => Vector): void {
  const waiting = world.resource(Waiting);
  waiting.pushes = waiting.pushes.map((push) => ({ ...push, point: push.point && move(push.point) }));
}

/** Hands the waiting pushes to the engine. */
export function flushPushes(
  world: World,
  bodies: EngineBodies,
  table: BodyTable,
  pixelsPerMeter: number,
): void {
  const { pushes } = world.resource(Waiting);
  if (pushes.length === 0) return;
  const meters = ({ x, y }: Vector): Vector => ({ x: x / pixelsPerMeter, y: y / pixelsPerMeter });
  for (const { entity, isImpulse, linear, angular, point } of pushes.splice(0)) {
    const handle = table.handleOf(entity);
    if (handle === NO_BODY) continue;
    const twist = angular / (pixelsPerMeter * pixelsPerMeter);
    bodies[isImpulse ? 'applyImpulse' : 'applyForce'](
      handle,
      meters(linear),
      twist,
      point ? meters(point) : undefined,
    );
  }
}
