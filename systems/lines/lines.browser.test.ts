import { describe, expect, test } from 'vitest';
import {
  Blend,
  Box,
  DrawOrder,
  Hidden,
  Layer,
  Line,
  Parent,
  Position,
  Renderable,
  Rotation,
  Scale,
  Trail,
  teleport,
  Velocity,
  WrapArea,
} from '../../components/index.ts';
import { defineComponent, Local, TAU } from '../../src/index.ts';
import { APIS, drawnGame } from '../../tests/support/drawn-game.ts';
import { hierarchy } from '../hierarchy/index.ts';
import { motion } from '../motion/index.ts';
import { moveOrigin, origin } from '../origin/index.ts';
import { defineScene, scenes } from '../scenes/index.ts';
import { lines } from './index.ts';

async function lineGame(preference = 'webgl', ...plugins) {
  const drawn = await drawnGame({ preference, background: 0 });
  for (const plugin of [motion(), lines(), ...plugins]) await drawn.game.addPlugin(plugin);
  drawn.frame();
  drawn.frame(1);
  const run = (frames) => Array.from({ length: frames }, () => drawn.frame(1));
  const red = (x, y) => drawn.colorAt(x, y) >> 16;
  const wrap = () => Object.assign(drawn.world.resource(WrapArea), { width: 200, height: 200 });
  return { ...drawn, run, red, wrap };
}

const expectInk = (ink, area, x, y) => {
  expect(Math.abs(ink.area - area)).toBeLessThan(area * 0.02);
  expect(Math.hypot(ink.x - x, ink.y - y)).toBeLessThan(0.3);
};

describe.each(APIS)('on %s', (api) => {
  test('a line has its width, colour and softness, and a thin one is faint', async () => {
    const { world, frame, ink, colorAt } = await lineGame(api);
    const line = world.spawn(Line({ fromX: 40, fromY: 20, toX: 100, toY: 100, width: 6, color: 0xff8040 }));
    frame();
    expectInk(ink(), 600, 70, 60);
    expect(colorAt(70, 60)).toBe(0xff8040);
    world.set(line, Line({ width: 20, softness: 1, alpha: 0.5 }));
    frame();
    expectInk(ink(), 500, 70, 60);
    world.set(line, Line({ width: 0, softness: 0, alpha: 1 }));
    frame();
    expect(ink().area).toBe(0);
  });

  test('a rope takes the short way across a wrap corner, and a beam goes round as often as it is long', async () => {
    const { world, frame, ink, red, wrap } = await lineGame(api);
    wrap();
    const [a, b] = [world.spawn(Position({ x: 170, y: 180 })), world.spawn(Position({ x: 30, y: 60 }))];
    world.spawn(Line({ from: a, to: b, width: 4 }));
    frame();
    expect(Math.abs(ink().area - 400)).toBeLessThan(8);
    expect([red(176, 188), red(191, 8), red(15, 40), red(100, 120)]).toEqual([255, 255, 255, 0]);
    world.despawn(a);
    world.add(b, Line({ toX: 600, toY: 50, width: 4 }));
    frame();
    expect(Math.abs(ink().area - 4 * Math.hypot(600, 50))).toBeLessThan(20);
  });

  test('a trail fades and narrows evenly across a wrap edge, and fades out after its entity', async () => {
    const { world, run, ink, red, colorAt, wrap } = await lineGame(api);
    wrap();
    const style = Trail({ seconds: 0.5, width: 10, endWidth: 10, color: 0xff0000, endColor: 0xff00ff });
    const comet = world.spawn(Position({ x: 32, y: 100 }), Velocity({ x: 240 }), style);
    run(55);
    const head = Math.round(world.get(comet, Position).x) % 200;
    // It is 120 px long, and half as bright as a solid line on average.
    expect(Math.abs(ink().area - 600)).toBeLessThan(12);
    const fading = Array.from({ length: 110 }, (_, behind) => red((head + 195 - behind) % 200, 100));
    const drops = fading.slice(1).map((value, at) => fading[at] - value);
    expect([Math.min(...drops) >= 1, Math.max(...drops) <= 3]).toEqual([true, true]);
    expect(colorAt((head + 140) % 200, 100) & 0xff).toBeGreaterThan(55);
    world.set(comet, Trail({ endWidth: 0 }));
    run(1);
    expect(Math.abs(ink().area - 400)).toBeLessThan(12);
    world.despawn(comet);
    run(10);
    expect(ink().area).toBeGreaterThan(50);
    run(21);
    expect(ink().area).toBe(0);
  });
});

test('the ends of a line stay on their entities as drawn: between steps, turned, scaled and under a parent', async () => {
  const { game, world, frame, ink } = await lineGame('webgl', hierarchy());
  const ship = world.spawn(Position({ x: 50, y: 50 }), Rotation({ angle: TAU / 4 }), Velocity({ x: 600 }));
  const gun = world.spawn(Parent({ entity: ship, scaleX: 2 }), Line({ fromX: 10, toX: 40, width: 4 }));
  frame(1);
  frame(1.5);
  const { tx } = game.render.drawnMatrix(gun);
  expect(tx).not.toBe(world.get(gun, Position).x);
  expect(world.get(gun, Scale).x).toBe(2);
  expectInk(ink(), 240, tx, 100);
  world.add(ship, Hidden());
  frame();
  expect(ink().area).toBe(0);
});

test('a line takes the layer, z and blend mode of its entity, and lines of one place share a draw call', async () => {
  const { game, world, frame, colorAt, wrap } = await lineGame();
  wrap();
  world.spawn(Position({ x: 100, y: 100 }), Box({ width: 40, height: 40 }), Renderable({ fill: 0x0000ff }));
  const across = Line({ fromY: 100, toX: 200, toY: 100, width: 8, color: 0xff0000 });
  const line = world.spawn(across);
  const seen = [Line({ z: 0 }), Line({ z: -1 }), DrawOrder({ z: 2 }), Blend({ mode: 'add' })].map(
    (change) => {
      world.add(line, change);
      frame();
      return colorAt(100, 100);
    },
  );
  expect(seen).toEqual([0xff0000, 0x0000ff, 0xff0000, 0xff00ff]);
  for (let more = 0; more < 500; more++) world.spawn(across, DrawOrder({ z: 1 }), Blend({ mode: 'add' }));
  frame();
  expect([...world.query(Local)].filter((entity) => game.render.attached(entity).length > 0)).toHaveLength(1);

  for (const entity of world.query(Position)) world.despawn(entity);
  world.spawn(Layer({ name: 'hud', space: 'screen' }));
  const pin = world.spawn(Position({ x: 10, y: 20 }));
  world.spawn(Line({ from: pin, toX: 190, toY: 20 }), DrawOrder({ layer: 'hud' }));
  frame();
  expect([colorAt(100, 20), colorAt(100, 100)]).toEqual([0xffffff, 0xff0000]);
});

test('a teleport leaves a gap in a trail, and a pause freezes it', async () => {
  const { game, world, run, red, ink } = await lineGame();
  const comet = world.spawn(Position({ x: 20, y: 50 }), Velocity({ x: 120 }), Trail({ seconds: 2 }));
  run(20);
  teleport(world, comet, { x: 60, y: 90 });
  run(20);
  expect([red(40, 50) > 100, red(60, 70), red(80, 90) > 100]).toEqual([true, 0, true]);
  game.ticker.paused = true;
  run(1);
  const frozen = ink();
  run(20);
  expect(ink()).toEqual(frozen);
});

test('a trail outlasts a rollback that catches up, but not a rewind, a load or its scene', async () => {
  const { game, world, run, frame, ink } = await lineGame();
  const setup = () => void world.spawn(Position({ y: 50 }), Velocity({ x: 120 }), Trail({ seconds: 2 }));
  const Level = defineScene({ name: 'level', setup });
  await game.addPlugin(scenes([Level]));
  game.scenes.enter(Level);
  run(10);
  const [early, saved] = [game.checkpoint(), game.save()];
  const isErasedBy = async (action) => {
    run(15);
    expect(ink().area).toBeGreaterThan(100);
    await action();
    frame(1);
    return ink().area < 30;
  };
  const catchUp = () => {
    const { tick } = game;
    game.rollback(early);
    while (game.tick < tick) game.step();
  };
  expect(await isErasedBy(catchUp)).toBe(false);
  expect(await isErasedBy(() => game.rollback(early))).toBe(true);
  expect(await isErasedBy(() => game.load(saved))).toBe(true);
  expect(await isErasedBy(() => void game.scenes.enter(Level))).toBe(true);
});

test('lines and trails move with the origin', async () => {
  const { world, run, red } = await lineGame('webgl', origin());
  world.spawn(Line({ fromX: 20, fromY: 150, toX: 80, toY: 150 }));
  world.spawn(Position({ x: 20, y: 100 }), Velocity({ x: 120 }), Trail({ seconds: 2 }));
  run(20);
  moveOrigin(world, { x: 0, y: 50 });
  run(3);
  expect([red(50, 150), red(50, 100), red(40, 50) > 100]).toEqual([0, 255, true]);
});

test('a game without the plugin may have a Line of its own', async () => {
  const { game, world, frame } = await drawnGame();
  await game.addPlugin(origin());
  const Own = defineComponent('Line', { length: 'f32' });
  const entity = world.spawn(Own({ length: 3 }));
  moveOrigin(world, { x: 9, y: 9 });
  frame();
  frame(2);
  expect(world.get(entity, Own).length).toBe(3);
});
