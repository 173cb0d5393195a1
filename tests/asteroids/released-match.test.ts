import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createRuntime } from 'bolide';
import { box2d } from 'bolide/physics/box2d';
import { verifyReplay } from 'bolide/replay';
import { expect, onTestFinished, test } from 'vitest';
import { simulation } from '../../examples/asteroids/sim/index.ts';

// Two minutes on Box2D: seven waves, saucers, a second player who joins and leaves, a game over and a restart.
test('a match that version 0.1.0 recorded plays to the same hash', async () => {
  const game = await createRuntime({ name: 'asteroids', plugins: simulation({ engine: box2d() }) });
  onTestFinished(() => game.destroy());
  const file = await readFile(join(import.meta.dirname, 'fixtures/match-0.1.0.bolide-replay'));
  expect(await verifyReplay(game, file)).toEqual({ tick: 7200, hash: 'c4f9d56d78b8455b' });
});
