import { createRuntime } from 'bolide';
import { Body, Circle, Parent, Position, Projectile, Velocity } from 'bolide/components';
import { hierarchy } from 'bolide/hierarchy';
import { ProjectileHit, physics, SensorEntered } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { describe, expect, onTestFinished, test } from 'vitest';

describe.each([
  ['Planck', planck],
  ['Box2D', box2d],
  ['Rapier', rapier],
])('a child body on %s', (_, engine) => {
  /** A sensor that is a grandchild of an entity at (500, 500). */
  async function start() {
    const game = await createRuntime({ plugins: [physics({ engine: engine() }), hierarchy()] });
    onTestFinished(() => game.destroy());
    const { world } = game;
    const ship = world.spawn(Position({ x: 500, y: 500 }));
    const mast = world.spawn(Parent({ entity: ship, y: -20 }));
    const body = Body({ type: 'kinematic', sensor: true });
    const sensor = world.spawn(Parent({ entity: mast, y: 20 }), Position(), Circle({ radius: 10 }), body);
    return { game, world, ship, sensor };
  }

  test('senses where it is drawn, from its first step', async () => {
    const { game, world, sensor } = await start();
    const [, visitor] = [0, 500].map((at) => world.spawn(Position({ x: at, y: at }), Circle(), Body()));
    const visits = [];
    for (let step = 0; step < 3; step++) {
      game.step();
      visits.push(...world.events(SensorEntered));
    }
    expect(visits).toEqual([{ sensor, visitor }]);
  });

  test('is hit by shots where it is drawn, from its first step', async () => {
    const { game, world, sensor } = await start();
    const [, projectile] = [0, 500].map((at) =>
      world.spawn(Position({ x: at - 30, y: at }), Velocity({ x: 3000 }), Projectile()),
    );
    game.step();
    expect(world.events(ProjectileHit)).toMatchObject([{ projectile, target: sensor }]);
  });

  test('is found by a query where its parent has just put it', async () => {
    const { game, world, ship, sensor } = await start();
    const found = (x, y) => game.physics.overlapPoint({ x, y });
    const answers = [];
    const step = () => {
      answers.push(found(0, 0), found(500, 500));
      world.set(ship, Position({ x: 900 }));
      answers.push(found(500, 500), found(900, 500));
    };
    game.ticker.addOnce({ name: 'look', step });
    game.ticker.addOnce({ name: 'late', priority: -2000, step: () => world.set(ship, Position({ x: 70 })) });
    game.step();
    answers.push(found(900, 500), found(70, 500));
    expect(answers).toEqual([[], [sensor], [], [sensor], [], [sensor]]);
  });

  test('is not posed by a query outside a step, which must leave the hash alone', async () => {
    const { game } = await start();
    game.ticker.add({ name: 'hover', frame: () => void game.physics.overlapPoint({ x: 0, y: 0 }) });
    const before = game.hash();
    game.frame(0);
    game.physics.overlapPoint({ x: 0, y: 0 });
    expect(game.hash()).toBe(before);
  });
});
