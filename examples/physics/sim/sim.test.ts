import { createRuntime, distance } from 'bolide';
import { Body, Position } from 'bolide/components';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Build, Drive, FIELD, GRAVITY, Grab, Hand, Prop, Pull, playground, Release } from './index.ts';

describe.each([
  { engine: planck(), other: box2d() },
  { engine: box2d(), other: planck() },
  { engine: rapier(), other: box2d() },
])('on $engine.name', ({ engine, other }) => {
  async function open(scene) {
    const game = await createRuntime({ plugins: [physics({ engine, gravity: GRAVITY }), playground] });
    onTestFinished(() => game.destroy());
    const { world } = game;
    const run = (command, steps) => {
      game.send(command);
      game.step(steps);
    };
    const all = (kind) => [...world.query(Prop)].filter((prop) => world.get(prop, Prop).kind === kind);
    const places = (kind) => all(kind).map((prop) => world.get(prop, Position));
    run(Build({ scene }), 60);
    return { game, world, run, all, places };
  }

  test('the pyramid stands through a swap', async () => {
    const { game, places } = await open('pyramid');
    await game.physics.swap(other);
    game.step(60);
    expect(distance(places('cargo').at(-1), { x: 350, y: 480 - 15.5 * 24 })).toBeLessThan(12);
  });

  test('the tumbler keeps its load', async () => {
    const { game, places } = await open('tumbler');
    game.step(120);
    const centre = { x: FIELD.width / 2, y: FIELD.height / 2 };
    expect(places('cargo').filter((place) => distance(place, centre) < 232)).toHaveLength(144);
  });

  test('the bridge carries its load through a swap, and leaves no joint to the next scene', async () => {
    const { game, run, places } = await open('bridge');
    await game.physics.swap(other);
    game.step(120);
    expect(Math.max(...places('cargo').map(({ y }) => y))).toBeLessThan(380);
    run(Build({ scene: 'pyramid' }), 2);
    expect(game.physics.jointCount).toBe(0);
  });

  test('the car drives into the hills, and back', async () => {
    const { run, places } = await open('car');
    run(Drive({ throttle: 1 }), 540);
    const [far] = places('chassis');
    expect(far.x).toBeGreaterThan(1400);
    run(Drive({ throttle: -1 }), 240);
    expect(places('chassis')[0].x).toBeLessThan(far.x - 200);
  });

  test('a body follows the hand, and falls as it was when let go', async () => {
    const { world, run, all, places } = await open('pyramid');
    const body = world.get(all('wheel')[0], Body);
    run(Grab({ x: 300, y: 500 }), 1);
    expect(world.query(Hand).size).toBe(0);
    run(Grab(places('wheel')[0]), 1);
    run(Pull({ x: 70, y: 150 }), 90);
    expect(distance(places('wheel')[0], { x: 70, y: 150 })).toBeLessThan(6);
    run(Release(), 90);
    expect(places('wheel')[0].y).toBeGreaterThan(440);
    expect(world.get(all('wheel')[0], Body)).toEqual(body);
  });
});
