import { createRuntime } from 'bolide';
import { Polygon, Position, Velocity } from 'bolide/components';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { wrap } from 'bolide/wrap';
import { describe, expect, onTestFinished, test } from 'vitest';
import { asteroids, FIELD, Match, Restart, Rock, Ship, Steer } from './index.ts';
import { spawnRock } from './rocks.ts';
import { spawnShot } from './shots.ts';

describe.each([planck(), box2d()])('on $name', (engine) => {
  /** A game with its ship in the middle, facing up, and one still rock. */
  async function withRock(offset, sides) {
    const game = await createRuntime({ plugins: [physics({ engine }), wrap(FIELD), asteroids] });
    onTestFinished(() => game.destroy());
    const { world } = game;
    const rock = spawnRock(
      world,
      { x: FIELD.width / 2 + offset.x, y: FIELD.height / 2 + offset.y },
      sides,
      0,
    );
    game.step();
    return { game, world, rock, match: world.resource(Match) };
  }

  test('a rock loses a side with each hit, a triangle is destroyed, and the next wave comes', async () => {
    const { game, world, rock, match } = await withRock({ x: 0, y: -90 }, 5);
    const sides = new Set();
    game.send(Steer({ fire: true }));
    while (world.isAlive(rock) && game.tick < 300) {
      sides.add(world.get(rock, Polygon).sides);
      game.step();
    }
    expect([[...sides], match.score, match.wave, world.query(Rock).size]).toEqual([[5, 4, 3], 140, 1, 4]);
  });

  test('two shots that finish one rock in one step score once', async () => {
    const { game, world, rock, match } = await withRock({ x: 0, y: -90 }, 3);
    const shots = [0, 1].map(() => spawnShot(world, world.query(Ship).first));
    game.step(20);
    expect([[rock, ...shots].some((entity) => world.isAlive(entity)), match.score]).toEqual([false, 100]);
  });

  test('a rock that leaves at one edge comes back at the other', async () => {
    const { game, world, rock } = await withRock({ x: FIELD.width / 2 - 10, y: 200 }, 5);
    world.set(rock, Velocity({ x: 60 }));
    game.step(60);
    expect(world.get(rock, Position).x).toBeCloseTo(50, 0);
  });

  test('rocks take lives until the game is over, and it can be restarted', async () => {
    const { game, world, rock, match } = await withRock({ x: 200, y: 0 }, 8);
    for (const lives of [2, 1, 0]) {
      world.set(rock, Position({ x: 100, y: 100 }), Velocity({ x: 0, y: 0 }));
      game.step(300);
      world.set(rock, Position(world.get(world.query(Ship).first, Position)));
      game.step(3);
      expect([match.lives, world.query(Ship).size]).toEqual([lives, 0]);
    }
    game.send(Restart());
    game.step();
    expect([match.lives, match.wave, world.query(Ship).size]).toEqual([3, 1, 1]);
  });
});
