import { createRuntime } from 'bolide';
import { characters } from 'bolide/characters';
import { Body, Box, Character, Circle, OneWay, Position, teleport, Velocity } from 'bolide/components';
import { moveOrigin, origin } from 'bolide/origin';
import { physics, SensorEntered } from 'bolide/physics';
import { planck } from 'bolide/physics/planck';
import { tween, tweens } from 'bolide/tweens';
import { describe, expect, test } from 'vitest';
import { eventsOver } from '../support/physics-game.ts';
import { ENGINES, near } from '../support/physics-scene.ts';
import { FIGURES, KINEMATIC, level, STATIC } from './level.ts';

describe.each(FIGURES)('a %s', (_, figure) => {
  test('jumps up through one-way tiles, stands on them, and drops through only the upper row', async () => {
    const { world, block, floor, hero } = await level(figure);
    floor();
    for (let x = -32; x < 200; x += 16) for (const y of [-30, -60]) block(x, y, 16, 8, STATIC, OneWay());
    const walker = hero();
    walker.run(1, { y: -450 });
    const jump = walker.run(50, { x: 100 });
    expect(jump.every(({ vx, ceiling }) => vx === 100 && !ceiling)).toBe(true);
    near(jump[49].feet, -60, 0.11);
    world.set(walker.entity, Character({ dropping: true }));
    const last = walker.run(40, { x: 50 })[39];
    expect(last).toMatchObject({ grounded: true, dropping: false });
    near(last.feet, -30, 0.11);
  });

  test.each([
    [0, -400],
    [0, 400],
    [200, -100],
  ])('stays exactly on a lift that moves at (%d, %d)', async (x, y) => {
    for (const more of [[], [OneWay()]]) {
      const { world, block, hero } = await level(figure);
      const lift = block(-50, 0, 100, 10, KINEMATIC, Velocity(), ...more);
      const rider = hero();
      rider.run(1);
      for (const way of [1, -1]) {
        world.set(lift, Velocity({ x: x * way, y: y * way }));
        for (let step = 0; step < 30; step++) {
          const [state] = rider.run(1);
          expect(state.ground).toBe(lift);
          near(state.feet, world.get(lift, Position).y - 5, 0.03);
          near(state.x, world.get(lift, Position).x, 0.01);
        }
      }
    }
  });

  test('is caught by a fast one-way lift that rises into it', async () => {
    const { world, block, hero } = await level(figure);
    const lift = block(-50, 100, 100, 4, KINEMATIC, Velocity({ y: -900 }), OneWay());
    near(hero().run(20)[19].feet, world.get(lift, Position).y - 2, 0.11);
  });

  test('rides a tweened platform beside another rider, through a move of the origin', async () => {
    const { game, world, block, hero } = await level(figure, planck(), [tweens(), origin()]);
    const platform = block(-50, 0, 100, 10, KINEMATIC);
    const riders = [hero(0, 0), hero(20, 0)];
    game.step();
    tween(world, platform, Position, { x: 200, y: -95 }, { seconds: 0.5 });
    game.step(10);
    moveOrigin(world, { x: 0.5, y: 0 });
    game.step(30);
    near(riders[0].read().x, world.get(platform, Position).x, 0.05);
    near(riders[1].read().x, world.get(platform, Position).x + 20, 0.05);
  });

  test('keeps the speed of a platform when it jumps, and so lands where it stood', async () => {
    const { world, block, hero } = await level(figure);
    const platform = block(-30, 0, 60, 10, KINEMATIC, Velocity({ x: 200, y: -100 }));
    const rider = hero(0, -3);
    rider.run(10);
    const offset = () => rider.read().x - world.get(platform, Position).x;
    const before = offset();
    near(rider.run(1, { y: -300 })[0].vy, -380, 0.01);
    expect(rider.run(45, { x: 0 })[44].ground).toBe(platform);
    near(offset(), before, 0.1);
  });

  test('is pushed along by a wall, and is crushed against another without passing into it', async () => {
    const { block, floor, hero } = await level(figure);
    floor();
    block(40, -100, 2, 100);
    block(-120, -100, 100, 100, KINEMATIC, Velocity({ x: 60 }));
    const states = hero().run(50);
    near(states[29].x, 20, 0.11);
    expect(states.findIndex(({ crushed }) => crushed)).toBeOneOf([40, 41]);
    near(states[49].x, 30, 0.11);
  });

  test('is crushed under a press, stays on the floor, and is free when the press lifts', async () => {
    const { world, block, floor, hero } = await level(figure);
    floor();
    const press = block(-50, -90, 100, 50, KINEMATIC, Velocity({ y: 60 }));
    const victim = hero();
    const last = victim.run(15)[14];
    expect(last.crushed).toBe(true);
    near(last.feet, 0, 0.11);
    world.set(press, Velocity({ y: -60 }));
    expect(victim.run(15)[14]).toMatchObject({ crushed: false, grounded: true, x: 0 });
  });
});

test('a character goes round with a platform that turns, and is not carried after a teleport', async () => {
  const { world, block, hero } = await level();
  const plank = block(-100, -1, 200, 2, KINEMATIC, Velocity());
  const rider = hero(80, -1);
  rider.run(1);
  world.set(plank, Velocity({ angular: 0.5 }));
  const last = rider.run(60)[59];
  expect(last.ground).toBe(plank);
  near(last.x, 80 * Math.cos(0.5), 4);
  teleport(world, rider.entity, { x: 0, y: -150 });
  expect(rider.run(5)[4]).toMatchObject({ x: 0, grounded: false });
});

describe.each(ENGINES)('a character on %s', (_, engine, otherEngine) => {
  test('pushes a light crate at its own speed, and cannot move a heavy one', async () => {
    const { world, block, floor, hero } = await level(undefined, engine());
    floor();
    const light = block(20, -30, 30, 30, Body());
    const heavy = block(-50, -30, 30, 30, Body({ density: 100 }));
    const pusher = hero();
    const states = pusher.run(120, { x: 80 });
    near(states[119].x, 160, 15);
    near(world.get(light, Position).x - states[119].x, 25, 2);
    near(pusher.run(180, { x: -80 })[179].x, -10, 1.5);
    near(world.get(heavy, Position).x, -35, 1);
  });

  test('stands still on a crate, and carries one on its head', async () => {
    const { world, block, floor, hero } = await level(FIGURES[1][1], engine());
    floor();
    const crate = block(-20, -30, 40, 30, Body());
    const hat = block(-10, -80, 20, 10, Body({ friction: 1 }));
    const porter = hero(0, -32);
    const states = porter.run(180).slice(30);
    expect(states.every(({ ground, crushed }) => ground === crate && !crushed)).toBe(true);
    near(states.at(-1).feet, -31, 1);
    near(states.at(-1).x, 0, 1);
    porter.run(40, { x: 15 });
    near(world.get(hat, Position).x, 10, 2);
  });

  test('enters a sensor', async () => {
    const { game, world, block, floor, hero } = await level(undefined, engine());
    floor();
    block(50, -30, 10, 10, Body({ type: 'static', sensor: true }));
    world.set(hero().entity, Velocity({ x: 120 }));
    expect(eventsOver(game, 60, SensorEntered)).toHaveLength(1);
  });

  test('makes the same jump to the bit after a rollback, a load or a swap in mid-air', async () => {
    const { game, block, solid, floor, hero } = await level(undefined, engine());
    floor();
    solid(60, 0, 300, -90, 300, 0);
    const jumper = hero();
    jumper.run(5, { x: 150 });
    jumper.run(1, { y: -400 });
    jumper.run(10);
    block(-500, -20, 20, 20, Body());
    const [checkpoint, save] = [game.checkpoint(), game.save()];
    const straight = jumper.run(60);
    expect([straight[0].grounded, straight[59].grounded]).toEqual([false, true]);
    game.rollback(checkpoint);
    expect(jumper.run(60)).toEqual(straight);
    game.load(save);
    const first = jumper.run(5);
    await game.physics.swap(otherEngine());
    expect([...first, ...jumper.run(55)]).toEqual(straight);
  });
});

test('a character that cannot be moved is named once, and the others go on', async () => {
  const messages = [];
  const game = await createRuntime({
    plugins: [physics({ engine: planck() }), characters()],
    onError: ({ cause }) => messages.push(cause.message),
  });
  const { world } = game;
  world.spawn(Position({ y: 100 }), Box(), Body(), Character());
  world.spawn(Position({ y: 200 }), Box(), Circle(), KINEMATIC, Character());
  const sound = world.spawn(Position(), Velocity({ x: 60 }), Box(), KINEMATIC, Character());
  game.step(3);
  expect(messages).toEqual([expect.stringMatching(/not kinematic.*\n.*one convex shape/)]);
  expect(world.get(sound, Position).x).toBe(3);
  await game.destroy();
});
