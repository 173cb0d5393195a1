import { createRandom, polar, rotate } from 'bolide';
import {
  Body,
  Box,
  Chain,
  Character,
  Circle,
  Polygon,
  Position,
  partsOf,
  Rotation,
  Velocity,
} from 'bolide/components';
import { Gravity } from 'bolide/physics';
import { planck } from 'bolide/physics/planck';
import { wrap } from 'bolide/wrap';
import { describe, expect, test } from 'vitest';
import { near } from '../support/physics-scene.ts';
import { FIGURES, level, path, STATIC } from './level.ts';

const allGrounded = (states) => expect(states.findIndex(({ grounded }) => !grounded)).toBe(-1);
const strides = (states) =>
  states.slice(1).map(({ x, feet }, at) => ({ x: x - states[at].x, y: feet - states[at].feet }));

describe.each(FIGURES)('a %s', (_, figure) => {
  test('falls, lands exactly on the floor, and reports it', async () => {
    const { floor, hero } = await level(figure);
    const ground = floor();
    const states = hero(0, -100).run(60);
    expect(states[0]).toMatchObject({ grounded: false, vy: 20 });
    expect(states[59]).toMatchObject({ grounded: true, ground, vy: 0, normalX: 0, normalY: -1 });
    near(states[59].feet, 0, 0.021);
  });

  test.each([5, 30, 49])('does not creep on a slope of %d°', async (degrees) => {
    const { solid, hero } = await level(figure);
    const rise = 200 * Math.tan((degrees * Math.PI) / 180);
    solid(-200, rise, 200, -rise, 200, rise);
    const states = hero(0, -30).run(200);
    expect(states[30]).toMatchObject({ x: 0, grounded: true });
    expect(states[199]).toEqual(states[30]);
  });

  test('slides down a steep slope, and neither walks nor presses its way up', async () => {
    const { solid, floor, hero } = await level(figure);
    floor();
    solid(0, 0, 100, -173, 100, 0);
    const states = hero(50, -120, { stepHeight: 8 }).run(120, { x: 200 });
    expect(Math.min(...strides(states).map(({ y }) => y))).toBeGreaterThan(-0.11);
    near(states[119].feet, 0, 0.11);
    expect(states[119]).toMatchObject({ grounded: true, wall: 1, vx: 0 });
    allGrounded(states.slice(60));
  });

  test('stands in a steep V, so it can jump out', async () => {
    const { world, hero } = await level(figure);
    world.spawn(Position(), Chain({ points: path(-50, -150, 0, 0, 50, -150) }), STATIC);
    allGrounded(hero(5, -110).run(90).slice(50));
  });

  test.each([0.5, 6, 60, 600])('stays grounded over hills at %d px/s, and gains no speed', async (speed) => {
    const { world, hero } = await level(figure);
    const size = Math.max(speed / 3, 1);
    const heights = [0, 0, -1, 0, 0.5, 0.5, -0.2, 0, 0, 0, 0, 0, 0, 0];
    const points = heights.map((y, at) => ({ x: at * size, y: y * size }));
    world.spawn(Position(), Chain({ points: [{ x: -50, y: 0 }, ...points, { x: 5000, y: 0 }] }), STATIC);
    const walker = hero(speed < 60 ? -10 : 0, -3);
    walker.run(10);
    const states = walker.run(180, { x: speed });
    allGrounded(states);
    expect(Math.max(...strides(states).map(({ x }) => x))).toBeLessThan(speed / 60 + 0.001);
    expect(states[179].x - states[0].x).toBeGreaterThan(2 * speed);
  });

  test.each([0, 90_000])('snags on no seam of a tiled floor, wall or ceiling, at x = %d', async (left) => {
    const { block, hero } = await level(figure);
    // The corridor is exactly as high as the character.
    for (let x = 0; x < 320; x += 16) for (const y of [0, -52]) block(left + x, y, 16, 16);
    for (let y = -400; y < 400; y += 16) block(left + 360, y, 16, 16);
    const walker = hero(left + 20, 0, { stepHeight: 12 });
    const along = walker.run(120, { x: 120 });
    allGrounded(along);
    near(along[119].x - left, 260, 0.01);
    const climber = hero(left + 350, 200, { stepHeight: 12 });
    climber.run(1, { y: -600 });
    for (const [at, state] of climber.run(60, { x: 200 }).entries()) {
      expect(state).toMatchObject({ vy: -560 + 20 * at, grounded: false, wall: 1 });
    }
    const flier = hero(left + 20, 52);
    near(flier.run(60, { x: 120, y: -100 })[59].x - left, 140, 0.01);
  });

  test.each([10, 100, 500])('walks up and down stairs at %d px/s, without gaining speed', async (speed) => {
    const { world, floor, hero } = await level(figure);
    floor();
    const points = path(12, 0, 12, -8, 36, -8, 36, -16, 60, -16, 60, -8, 84, -8, 84, 0);
    world.spawn(Position(), Chain({ points }), STATIC);
    const states = hero(0, 0, { stepHeight: 8 }).run((110 * 60) / speed + 2, { x: speed });
    allGrounded(states);
    near(Math.min(...states.map(({ feet }) => feet)), -16, 0.11);
    expect(Math.max(...strides(states).map(({ x }) => x))).toBeLessThan(speed / 60 + 0.001);
    expect(states.at(-1).x).toBeGreaterThan(98);
  });

  test('is stopped by a step that is too high', async () => {
    const { block, floor, hero } = await level(figure);
    floor();
    block(40, -9, 100, 9);
    const last = hero(0, 0, { stepHeight: 8 }).run(90, { x: 200 })[89];
    expect(last).toMatchObject({ wall: 1, vx: 0, grounded: true });
    near(last.x, 30, 0.2);
  });

  test('gains no speed as it runs off a corner, or is thrown at one', async () => {
    const { world, block, hero } = await level(figure);
    block(-100, 0, 100, 100);
    const states = hero(-30, 0, { stepHeight: 8 }).run(40, { x: 100 });
    expect(Math.max(...strides(states).map(({ x }) => x))).toBeLessThan(100 / 60 + 0.001);
    for (let feet = -5; feet < 15; feet++) {
      const thrown = hero(-130, feet);
      const all = [...thrown.run(1, { x: 500, y: -60 }), ...thrown.run(5)];
      expect(Math.max(...all.map(({ vx }) => vx))).toBe(500);
      expect(Math.min(...all.map(({ vy }) => vy))).toBe(-40);
      world.despawn(thrown.entity);
    }
  });

  test('jumps although the ground is within snapping distance, also up a slope', async () => {
    const { solid, floor, hero } = await level(figure);
    floor();
    solid(100, 0, 500, -200, 500, 0);
    const walker = hero(0, 0, { snapDistance: 30 });
    walker.run(2);
    expect(walker.run(1, { y: -60 })[0]).toMatchObject({ grounded: false, vy: -40 });
    walker.run(60, { x: 200 });
    expect(walker.run(1, { x: 300, y: -100 })[0]).toMatchObject({ grounded: false, vy: -80 });
  });

  test('ends its jump at a ceiling, and passes through no thin line at any speed', async () => {
    const { world, hero } = await level(figure);
    world.spawn(Position(), Chain({ points: path(-60, 0, -60, -60, 60, -60, 60, 0), loop: true }), STATIC);
    const walker = hero();
    expect(walker.run(1, { y: -1e6 })[0]).toMatchObject({ ceiling: true, vy: 0 });
    const [last] = walker.run(1, { x: 1e6, y: 1e6 });
    near(last.x, 50, 0.11);
    near(last.feet, 0, 0.11);
  });

  test.each([
    ['a wall', 3, 0, -10, 0],
    ['the middle of a wall of tiles', 50, 0, 74, 0],
    ['the floor', -100, 30, -100, 0],
  ])('gets out when it starts inside %s', async (_, x, y, endX, endY) => {
    const { block, hero } = await level(figure);
    block(-400, 0, 800, 400);
    for (let tile = 0; tile < 48; tile++) block((tile % 4) * 16, -16 - (tile >> 2) * 16, 16, 16);
    const [first] = hero(x, y).run(1);
    expect(first.crushed).toBe(false);
    near(first.x, endX, 0.11);
    near(first.feet, endY, 0.11);
  });

  test('crosses the edge of a wrapping world, and meets a wall beyond it', async () => {
    const { block, hero } = await level(figure, planck(), [wrap({ width: 320 })]);
    for (let x = 0; x < 320; x += 32) block(x, 0, 32, 32);
    const walker = hero(300, 0);
    const states = walker.run(30, { x: 120 });
    allGrounded(states);
    near(states[29].x, 40, 0.01);
    block(300, -50, 18, 50);
    near(walker.run(30, { x: -120 })[29].x, 8, 0.11);
  });

  test.each([0.7, Math.PI / 2, Math.PI])('does the same in a world that is turned by %d', async (turn) => {
    const play = async (angle, isOwnUp) => {
      const { game, world, hero } = await level(figure);
      if (!isOwnUp) Object.assign(world.resource(Gravity), rotate({ x: 0, y: 1200 }, angle));
      const points = path(-50, 0, 30, 0, 30, -6, 60, -6, 120, -40, 160, -40, 160, -200);
      world.spawn(Position(), Rotation({ angle }), Chain({ points }), STATIC);
      const up = rotate({ x: 0, y: -1 }, angle);
      const { entity, read } = hero(0, 0, { stepHeight: 8, ...(isOwnUp && { upX: up.x, upY: up.y }) });
      world.add(entity, Position(rotate({ x: 0, y: -30 }, angle)), Rotation({ angle }));
      for (let step = 0; step < 150; step++) {
        const { y } = rotate(world.get(entity, Velocity), -angle);
        world.set(entity, Velocity(rotate({ x: 120, y: step === 40 ? -200 : y }, angle)));
        game.step();
      }
      expect(read()).toMatchObject({ grounded: true, wall: 1 });
      return rotate(world.get(entity, Position), -angle);
    };
    for (const end of [await play(turn, false), await play(turn, true)]) {
      near(end.x, 150, 0.11);
      near(end.y, -58, 0.11);
    }
  });

  test('seen from above, has no gravity, slides along walls and stops in a corner', async () => {
    const { block, hero } = await level(figure);
    for (let x = -32; x < 160; x += 16) block(x, 10, 16, 16);
    block(160, -100, 16, 126);
    const walker = hero(0, 0, { topDown: true });
    expect(walker.run(5)[4]).toMatchObject({ feet: 0, vy: 0 });
    const states = walker.run(100, { x: 120, y: 120 });
    expect(states[29]).toMatchObject({ vx: 120, vy: 0, grounded: false });
    near(states[29].x, 60, 0.01);
    expect(states[99]).toMatchObject({ vx: 0, vy: 0 });
    near(states[99].x, 150, 0.11);
  });

  test.each([1, 2, 3])('never ends a step inside random terrain, seed %d', async (seed) => {
    const { game, world, hero } = await level(figure);
    const random = createRandom(seed);
    const between = (least, most) => least + random.next() * (most - least);
    world.spawn(
      Position(),
      Chain({ points: path(-200, -200, 200, -200, 200, 200, -200, 200), loop: true }),
      STATIC,
    );
    for (let count = 0; count < 30; count++) {
      const size = between(5, 30);
      const shape = [
        Circle({ radius: size }),
        Box({ width: 3 * size, height: size }),
        Polygon({ radius: size }),
      ][count % 3];
      world.spawn(
        Position(polar(between(0, 7), between(80, 260))),
        Rotation({ angle: between(-3, 3) }),
        shape,
        STATIC,
      );
    }
    const { entity, run } = hero(0, 0, { stepHeight: 8 });
    const [shape] = partsOf(world, entity);
    for (let round = 0; round < 60; round++) {
      const x = between(-600, 600);
      for (let step = 0; step < 15; step++) {
        const [{ crushed }] = run(1, step === 0 && round % 2 ? { x, y: -between(0, 800) } : { x });
        const overlaps = game.physics.overlapShape(shape, world.get(entity, Position), { ignore: entity });
        expect(Math.max(0, ...overlaps.map(({ depth }) => depth))).toBeLessThan(0.15);
        expect(crushed).toBe(false);
      }
    }
  });
});

test('a character walks round a planet, when the game turns its up direction', async () => {
  const { game, world, hero } = await level(Circle({ radius: 10 }));
  world.spawn(Position(), Circle({ radius: 100 }), STATIC);
  const { entity, read } = hero(0, -92);
  for (let step = 0; step < 240; step++) {
    const { x, y } = world.get(entity, Position);
    near(Math.hypot(x, y), 110, 0.11);
    world.set(entity, Character({ upX: x, upY: y }), Velocity({ x: -2 * y, y: 2 * x }));
    game.step();
    expect(read().grounded).toBe(true);
  }
  near(read().x, 110 * Math.sin(8), 2);
});

test('sensors and masked layers do not stop a character, and another character does', async () => {
  const { block, floor, hero } = await level();
  floor();
  block(20, -50, 10, 50, Body({ type: 'static', sensor: true }));
  block(50, -50, 10, 50, Body({ type: 'static', mask: 2 }));
  const other = hero(100, 0);
  near(hero().run(90, { x: 120 })[89].x, 80, 0.11);
  near(other.read().x, 100, 0.11);
});
