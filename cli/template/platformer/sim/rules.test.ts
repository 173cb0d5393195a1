import { createRuntime } from 'bolide';
import { Character, Position, teleport } from 'bolide/components';
import { planck } from 'bolide/physics/planck';
import { expect, onTestFinished, test } from 'vitest';
import { simulation } from './index.ts';
import { Coin, Controls, Flag, Hero } from './state.ts';

/** A game with no view, once its hero has landed. */
async function newGame() {
  const game = await createRuntime({ seed: 1, plugins: simulation(planck({ exact: true }), 'public/art') });
  onTestFinished(() => game.destroy());
  game.step(30);
  const [hero] = game.world.query(Hero);
  return { game, world: game.world, hero };
}

test('a jump leaves the ground, and comes back to it', async () => {
  const { game, world, hero } = await newGame();
  const ground = world.get(hero, Position).y;
  game.send(Controls({ jump: true }));
  game.step(15);
  expect(world.get(hero, Position).y).toBeLessThan(ground - 32);
  game.step(60);
  expect(world.get(hero, Character).grounded).toBe(true);
});

test('touching a coin collects it', async () => {
  const { game, world, hero } = await newGame();
  const [coin] = world.query(Coin);
  teleport(world, hero, world.get(coin, Position));
  game.step(5);
  expect(world.has(coin, Coin)).toBe(false);
});

test('touching the flag wins', async () => {
  const { game, world, hero } = await newGame();
  const [flag] = world.query(Flag);
  expect(world.get(hero, Hero).hasWon).toBe(false);
  teleport(world, hero, world.get(flag, Position));
  game.step(5);
  expect(world.get(hero, Hero).hasWon).toBe(true);
});

test('a hero who falls out of the level starts again', async () => {
  const { game, world, hero } = await newGame();
  const start = world.get(hero, Position);
  teleport(world, hero, { x: start.x + 100, y: 10_000 });
  game.step(5);
  expect(world.get(hero, Position).x).toBeCloseTo(start.x);
});

test('the same controls give the same game', async () => {
  const play = async () => {
    const { game } = await newGame();
    game.send(Controls({ run: 1, jump: true }));
    game.step(600);
    return game.hash();
  };
  expect(await play()).toBe(await play());
});
