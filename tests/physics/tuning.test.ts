import { describe, expect, test } from 'vitest';
import { Body, Box, Circle, Position, Velocity } from '../../components/index.ts';
import { createRuntime } from '../../src/index.ts';
import { conditionsOf, prepareFor } from '../../src/plugin-kit/index.ts';
import { box2d } from '../../systems/physics/box2d/index.ts';
import { physics } from '../../systems/physics/index.ts';
import { planck } from '../../systems/physics/planck/index.ts';
import { replay, verifyReplay } from '../../systems/replay/index.ts';
import { EARTH, near } from '../support/physics-scene.ts';

/** The speeds of a rolling ball under the cap on turning of version 0.1.0, and today. */
const [CAPPED, FREE] = [370, 595];

describe.each([planck(), box2d()])('on $name', (engine) => {
  /** A game as it is at the start of a replay whose conditions state no tuning. */
  async function startOld() {
    const game = await createRuntime({ plugins: [physics({ engine, gravity: EARTH }), replay()] });
    const { world } = game;
    world.spawn(Position({ y: 10 }), Box({ width: 10_000, height: 20 }), Body({ type: 'static' }));
    const ball = world.spawn(
      Position({ y: -8 }),
      Velocity({ x: 600, angular: 75 }),
      Circle({ radius: 8 }),
      Body(),
    );
    const save = game.save();
    const begin = await prepareFor(game, { physics: { engine: engine.name, pixelsPerMeter: 50 } }, []);
    begin();
    game.load(save);
    const roll = (): number => {
      game.step(120);
      return world.get(ball, Velocity).x;
    };
    return { game, save, roll };
  }

  test('an older replay keeps the older settings, across a rollback and a swap, until the next load', async () => {
    const { game, save, roll } = await startOld();
    const checkpoint = game.checkpoint();
    near(roll(), CAPPED, 15);
    game.load(save);
    near(roll(), FREE, 15);
    game.rollback(checkpoint);
    await game.physics.swap(engine);
    near(roll(), CAPPED, 15);
  });

  test('a recording that begins after an older replay has the present settings, and says so', async () => {
    const { game, roll } = await startOld();
    game.replay.record();
    near(roll(), FREE, 15);
    const hash = game.hash();
    expect(await verifyReplay(game, await game.replay.export())).toEqual({ tick: 120, hash });
  });

  test.each([0, 99, '2'])('the tuning %j is refused', async (tuning) => {
    const { game } = await startOld();
    const conditions = { physics: { ...(conditionsOf(game).physics as object), tuning } };
    await expect(prepareFor(game, conditions, [])).rejects.toThrow(/needs physics settings/);
  });
});
