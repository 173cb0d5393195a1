import { createRuntime } from 'bolide';
import { Position } from 'bolide/components';
import { expect, onTestFinished, test } from 'vitest';
import { spawnRock } from './field.ts';
import { simulation } from './index.ts';
import { Controls, Rock, Score, Ship } from './state.ts';

/** A game with no view, one step into its first round. */
async function newGame() {
  const game = await createRuntime({ seed: 1, plugins: simulation() });
  onTestFinished(() => game.destroy());
  game.step();
  const [ship] = game.world.query(Ship);
  return { game, world: game.world, ship, rocks: game.world.query(Rock) };
}

test('catching a star scores, and brings another rock', async () => {
  const { game, world, rocks } = await newGame();
  const before = rocks.size;
  game.send(Controls({ thrust: true }));
  game.step(50);
  expect(world.resource(Score).stars).toBe(1);
  expect(rocks.size).toBe(before + 1);
});

test('a shot breaks a rock', async () => {
  const { game, world, ship, rocks } = await newGame();
  const before = rocks.size;
  const { x, y } = world.get(ship, Position);
  spawnRock(world, { x, y: y - 120 });
  game.send(Controls({ fire: true }));
  game.step(14);
  expect(rocks.size).toBe(before);
});

test('a crash ends the round, and another begins', async () => {
  const { game, world, ship } = await newGame();
  spawnRock(world, world.get(ship, Position));
  game.step(5);
  expect(world.query(Ship).size).toBe(0);
  game.step(100);
  expect(world.query(Ship).size).toBe(1);
});

test('the same seed and controls give the same game', async () => {
  const play = async () => {
    const { game } = await newGame();
    game.send(Controls({ turn: 0.3, thrust: true, fire: true }));
    game.step(600);
    return game.hash();
  };
  expect(await play()).toBe(await play());
});
