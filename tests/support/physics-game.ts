import { onTestFinished } from 'vitest';
import { createRuntime, type EventType, type Plugin, type Runtime } from '../../src/index.ts';
import { box2d } from '../../systems/physics/box2d/index.ts';
import { type Engine, type PhysicsApi, physics } from '../../systems/physics/index.ts';
import { planck } from '../../systems/physics/planck/index.ts';
import { rapier } from '../../systems/physics/rapier/index.ts';

/** Rows for `describe.each`: a name, an engine, and the other one. */
export const ENGINE_PAIRS: [string, Engine, Engine][] = [
  ['Planck', planck(), box2d()],
  ['Box2D', box2d(), planck()],
  ['Rapier', rapier(), box2d()],
];

/** A headless game with physics, which is destroyed when the test ends. */
export async function physicsGame(
  engine: Engine,
  plugins: Plugin[] = [],
  fall = 0,
): Promise<Runtime & { physics: PhysicsApi }> {
  const game = await createRuntime({
    seed: 1,
    plugins: [physics({ engine, gravity: { x: 0, y: fall } }), ...plugins],
  });
  onTestFinished(() => game.destroy());
  return game;
}

/** Runs some steps, and returns the events of these types that they emitted. */
export function eventsOver<T>(
  game: Runtime,
  steps: number,
  ...types: EventType<T>[]
): (T & { type: string })[] {
  return Array.from({ length: steps }).flatMap(() => {
    game.step();
    return types.flatMap((type) => game.world.events(type).map((event) => ({ ...event, type: type.name })));
  });
}
