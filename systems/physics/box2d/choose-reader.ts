import { type BodySettings, MOVE_STRIDE, type StepResult } from '../engine/engine.ts';
import { createMoves } from '../engine/moves.ts';
import { PLAIN_BODY } from '../engine/plain-body.ts';
import { Box2DBodies } from './bodies.ts';
import { getterReader, type StepReader } from './getter-reader.ts';
import { Ids } from './ids.ts';
import type { Box2D } from './load.ts';
import { findMoveArrays, memoryReader } from './memory-reader.ts';
import { type Scratch, take } from './values.ts';

/** Only the sleep of the trial's bodies depends on this. */
const DEFINITION = { gravity: { x: 0, y: 0 }, bounceThreshold: 0, maxSpeed: 400 };

const SETTINGS: BodySettings = { ...PLAIN_BODY, gravityScale: 0 };

/** Two solid pairs and two sensor pairs that touch and fly apart, and a body that falls asleep. */
function populate(bodies: Box2DBodies): void {
  const geometry = { kind: 'circle', center: { x: 0, y: 0 }, radius: 1 } as const;
  for (let index = 0; index < 9; index++) {
    const sensor = index === 1 || index === 3;
    const shapes = [{ geometry, density: 1, friction: 0, restitution: 0, sensor, layer: 1, mask: 1 }];
    const position = { x: (index % 2) * 1.5, y: (index >> 1) * 10 };
    const body = bodies.create({ position, angle: index, settings: SETTINGS, shapes });
    if (index < 8) bodies.setVelocity(body, index % 2 ? 0.6 : -0.6, 0.1, 0.5);
  }
}

function describe({ moves, begun, ended }: StepResult): string {
  const rows = Array.from(moves.bodies.subarray(0, moves.count), (body, index) =>
    [
      body,
      moves.asleep[index],
      ...moves.values.subarray(index * MOVE_STRIDE, (index + 1) * MOVE_STRIDE),
    ].join(),
  );
  return JSON.stringify([rows.sort(), begun, ended]);
}

/**
 * Plays a small scene and reads it both ways. Returns the memory reader if it always agreed with
 * the getters, and otherwise the getters. Call it before the instance has a world.
 */
export function chooseReader(
  b2: Box2D,
  scratch: Scratch,
  fromMemory = memoryReader,
): { read: StepReader; direct: boolean } {
  const ids = new Ids(take(b2.b2DefaultWorldDef(), (definition) => b2.b2CreateWorld(definition)));
  const bodies = new Box2DBodies(b2, ids, scratch, () => DEFINITION);
  const getters = getterReader(b2);
  const moves = createMoves();
  populate(bodies);
  let candidates: StepReader[] | undefined;
  for (let step = 0; step < 6; step++) {
    b2.b2World_Step(ids.world, 0.2, 4);
    const expected = describe(getters(ids, moves));
    try {
      candidates ??= findMoveArrays(b2, ids).map((address) => fromMemory(b2, address));
      candidates = candidates.filter((read) => describe(read(ids, moves)) === expected);
    } catch {
      candidates = [];
    }
  }
  b2.b2DestroyWorld(ids.world);
  return { read: candidates?.[0] ?? getters, direct: candidates?.[0] !== undefined };
}
