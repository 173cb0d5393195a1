import { expect } from 'vitest';
import { Body, Box, Circle, Polygon, Position, Velocity } from '../../components/index.ts';
import { createRuntime, type Entity, type Vector } from '../../src/index.ts';
import { box2d } from '../../systems/physics/box2d/index.ts';
import { ContactBegun, ContactEnded, type Engine, physics } from '../../systems/physics/index.ts';
import { planck } from '../../systems/physics/planck/index.ts';
import { rapier } from '../../systems/physics/rapier/index.ts';
import { createErrorLog } from './error-log.ts';

export const EARTH = { x: 0, y: 500 };

/** Rows for `describe.each`: a name, an engine, and the other engine. */
export const ENGINES: [string, () => Engine, () => Engine][] = [
  ['Planck', planck, box2d],
  ['Box2D', box2d, planck],
  ['Rapier', rapier, box2d],
];

/** A game with physics alone, whose errors the test must read, and short ways to fill and run it. */
export async function start(engine: Engine, gravity?: Vector) {
  const { errors, add } = createErrorLog<unknown>();
  const game = await createRuntime({
    plugins: [physics({ engine, gravity })],
    onError: ({ cause }) => add(cause),
  });
  const { world } = game;
  return {
    game,
    world,
    errors,
    ball: (x: number, y: number, body: Partial<Body> = {}, velocity: Partial<Velocity> = {}) =>
      world.spawn(Position({ x, y }), Velocity(velocity), Circle({ radius: 10 }), Body(body)),
    /** Its top is at y = 100. */
    floor: (body: Partial<Body> = {}) =>
      world.spawn(Position({ y: 110 }), Box({ width: 2000, height: 20 }), Body({ type: 'static', ...body })),
    /** Steps, and returns the contact events. */
    run(steps: number) {
      const events: [string, Entity, Entity][] = [];
      for (let step = 0; step < steps; step++) {
        game.step();
        for (const { a, b } of world.events(ContactBegun)) events.push(['begun', a, b]);
        for (const { a, b } of world.events(ContactEnded)) events.push(['ended', a, b]);
      }
      return events;
    },
  };
}

export const near = (actual: number, expected: number, margin: number): void =>
  expect(Math.abs(actual - expected), `${actual} for ${expected}`).toBeLessThanOrEqual(margin);

/** Thirty polygons above a floor. */
export function pile({ world, floor }: Awaited<ReturnType<typeof start>>): void {
  floor();
  for (let index = 0; index < 30; index++) {
    world.spawn(
      Position({ x: (index % 5) * 23 + index, y: 80 - Math.floor(index / 5) * 26 }),
      Polygon({ sides: 3 + (index % 9), radius: 12 }),
      Body(),
    );
  }
}
