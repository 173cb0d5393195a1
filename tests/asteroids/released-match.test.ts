import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createRuntime } from 'bolide';
import { box2d } from 'bolide/physics/box2d';
import { verifyReplay } from 'bolide/replay';
import { expect, onTestFinished, test } from 'vitest';
import {
  botCommand,
  Cracked,
  Match,
  Restart,
  simulation,
  UpdateRules,
} from '../../examples/asteroids/sim/index.ts';

// Two minutes on Box2D: seven waves, saucers, a second player who joins and leaves, a game over and a restart.
test('a match that version 0.1.0 recorded plays to the same hash', async () => {
  const game = await createRuntime({ name: 'asteroids', plugins: simulation({ engine: box2d() }) });
  onTestFinished(() => game.destroy());
  const file = await readFile(join(import.meta.dirname, 'fixtures/match-0.1.0.bolide-replay'));
  expect(await verifyReplay(game, file)).toEqual({ tick: 7200, hash: 'c4f9d56d78b8455b' });
});

test('a game that version 0.1.0 saved goes on by its own rules, and a new match has the present ones', async () => {
  const game = await createRuntime({ name: 'asteroids', plugins: simulation({ engine: box2d() }) });
  onTestFinished(() => game.destroy());
  const cracksInPlay = () => {
    let cracks = 0;
    for (let step = 0; step < 500; step++) {
      game.send(botCommand(game.world));
      game.step();
      cracks += game.world.events(Cracked).length;
    }
    return cracks;
  };
  game.load(await readFile(join(import.meta.dirname, 'fixtures/game-0.1.0.bolide-save')));
  expect(game.hash()).toBe('d44d24cc7a63d459');
  // Only jagged rocks are left in it.
  expect([cracksInPlay(), game.world.resource(Match).score > 420]).toEqual([0, true]);
  for (const command of [UpdateRules(), Restart()]) game.send(command);
  expect(cracksInPlay()).toBeGreaterThan(0);
});
