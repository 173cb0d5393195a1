import { Graphics } from 'pixi.js';
import { expect, test, vi } from 'vitest';
import {
  Body,
  Box,
  Camera,
  Chain,
  Circle,
  DistanceJoint,
  Outline,
  Position,
  Rotation,
  WrapArea,
} from '../../components/index.ts';
import { drawnGame } from '../../tests/support/drawn-game.ts';
import { box2d } from '../physics/box2d/index.ts';
import { physics } from '../physics/index.ts';
import { planck } from '../physics/planck/index.ts';
import { OVERLAY_COLORS, physicsOverlay } from './index.ts';

async function overlaidGame({ engine = planck(), gravity = 0, ...options } = {}) {
  const drawn = await drawnGame();
  await drawn.game.addPlugin(physics({ engine, gravity: { x: 0, y: gravity } }));
  const overlay = await drawn.game.addPlugin(physicsOverlay(options));
  /** Draws a frame, and gives the box round the pixels of exactly this colour. */
  const extentOf = (color) => {
    drawn.frame();
    const bytes = drawn.pixels();
    const [xs, ys] = [[], []];
    for (let i = 0; i < bytes.length; i += 4) {
      if (((bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2]) !== color) continue;
      xs.push((i / 4) % 200);
      ys.push(199 - Math.floor(i / 800));
    }
    return xs.length ? [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)] : undefined;
  };
  return { ...drawn, overlay, extentOf };
}

const about = (...edges) => edges.map((edge) => expect.toSatisfy((found) => Math.abs(found - edge) <= 2));
const box = (x, y, body = {}, width = 40) => [Position({ x, y }), Box({ width, height: 20 }), Body(body)];

test.each([
  ['static', { type: 'static' }],
  ['kinematic', { type: 'kinematic' }],
  ['awake', {}],
  ['sensor', { sensor: true }],
])('a body that is %s is outlined in its colour, turned as it is', async (state, body) => {
  const { world, extentOf } = await overlaidGame();
  world.spawn(...box(100, 60, body), Rotation({ angle: Math.PI / 2 }));
  expect(extentOf(OVERLAY_COLORS[state])).toEqual(about(90, 40, 110, 80));
});

test('a concave outline leaves its notch empty, and an open chain is not closed', async () => {
  const { world, frame, colorAt, extentOf } = await overlaidGame();
  const points = [
    [-60, -60],
    [0, 20],
    [60, -60],
    [0, 60],
  ].map(([x, y]) => ({ x, y }));
  const shape = world.spawn(Position({ x: 100, y: 100 }), Outline({ points }), Body({ type: 'static' }));
  frame();
  expect(colorAt(100, 80)).toBe(0);
  expect(colorAt(106, 135)).not.toBe(0);
  world.remove(shape, Outline);
  world.add(shape, Chain({ points: points.slice(0, 3) }));
  expect(extentOf(OVERLAY_COLORS.static)).toEqual(about(40, 40, 160, 120));
  expect([39, 40, 41].map((y) => colorAt(100, y))).toEqual([0, 0, 0]);
});

test.each([planck(), box2d()])('on $name a box shows where it rests, then that it sleeps', async (engine) => {
  const { game, world, overlay, extentOf } = await overlaidGame({ engine, gravity: 500 });
  world.spawn(...box(100, 160, { type: 'static' }, 180));
  world.spawn(...box(100, 138));
  game.step(15);
  const [left, top, right, bottom] = extentOf(OVERLAY_COLORS.contact);
  expect([left, right]).toEqual(about(78, 122));
  expect(Math.max(150 - top, bottom - 150)).toBeLessThan(11);
  overlay.contacts = false;
  expect(extentOf(OVERLAY_COLORS.contact)).toBeUndefined();
  game.step(120);
  expect(extentOf(OVERLAY_COLORS.awake)).toBeUndefined();
  expect(extentOf(OVERLAY_COLORS.asleep)).toEqual(about(80, 130, 120, 150));
});

test('a joint is drawn between its anchors, until a body goes', async () => {
  const { game, world, extentOf } = await overlaidGame({ colliders: false });
  const a = world.spawn(...box(40, 50, { type: 'static' }));
  const b = world.spawn(Position({ x: 150, y: 120 }), Circle({ radius: 10 }), Body());
  world.spawn(DistanceJoint({ a, b, anchorA: { x: 60, y: 50 } }));
  game.step();
  expect(extentOf(OVERLAY_COLORS.joint)).toEqual(about(57, 47, 153, 123));
  expect(extentOf(OVERLAY_COLORS.static)).toBeUndefined();
  world.despawn(b);
  expect(extentOf(OVERLAY_COLORS.joint)).toBeUndefined();
});

test('a joint across the edge of a wrapping world does not cross the screen', async () => {
  const { game, world, frame, colorAt } = await overlaidGame({ colliders: false });
  Object.assign(world.resource(WrapArea), { width: 200, height: 200 });
  world.spawn(DistanceJoint({ a: world.spawn(...box(170, 50.5)), b: world.spawn(...box(30, 50.5)) }));
  game.step();
  frame();
  expect([colorAt(190, 50), colorAt(100, 50)]).toEqual([OVERLAY_COLORS.joint, 0]);
});

test('a body that moves is not drawn again, and nothing is while all is still', async () => {
  const { game, world, frame, extentOf } = await overlaidGame();
  const body = world.spawn(...box(100, 60, { type: 'static' }));
  game.step();
  frame();
  const [clear, poly] = [vi.spyOn(Graphics.prototype, 'clear'), vi.spyOn(Graphics.prototype, 'poly')];
  frame(1);
  expect(clear).not.toHaveBeenCalled();
  world.edit(body, Position).y += 50;
  expect(extentOf(OVERLAY_COLORS.static)).toEqual(about(80, 100, 120, 120));
  expect(poly).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

test('a camera moves it with the world', async () => {
  const { world, extentOf } = await overlaidGame();
  world.spawn(...box(900, 500));
  world.spawn(Camera({ zoom: 2 }), Position({ x: 900, y: 500 }));
  expect(extentOf(OVERLAY_COLORS.awake)).toEqual(about(60, 80, 140, 120));
});

test('it lies over Pixi objects that were added later', async () => {
  const { game, world, extentOf } = await overlaidGame();
  world.spawn(...box(100, 100));
  game.render.worldStage.addChild(new Graphics().rect(0, 0, 200, 200).fill(0x333333));
  expect(extentOf(OVERLAY_COLORS.awake)).toEqual(about(80, 90, 120, 110));
});

test('switched off or removed, it leaves no system, Pixi object or pixel', async () => {
  const { game, world, overlay, frame, ink } = await overlaidGame({ enabled: false });
  world.spawn(...box(100, 100));
  const traces = () => {
    frame();
    return [game.ticker.systems.length, game.render.worldStage.children.length, Math.sign(ink().area)];
  };
  const off = traces();
  expect(game.ticker.systems.map(({ name }) => name)).not.toContain('physicsOverlay');
  for (const on of [true, true, false, false, true]) {
    overlay.enabled = on;
    expect(traces()).toEqual(off.map((count) => count + Number(on)));
  }
  const graphics = game.render.worldStage.getChildByLabel('physicsOverlay');
  await game.removePlugin('physicsOverlay');
  overlay.enabled = true;
  expect(traces()).toEqual(off);
  expect(graphics.destroyed).toBe(true);
});

test.each([planck(), box2d()])('on $name it does not change the game', async (engine) => {
  const hashes = [];
  for (const enabled of [false, true]) {
    const { game, world, frame } = await overlaidGame({ engine, gravity: 500, enabled });
    world.spawn(...box(100, 190, { type: 'static' }, 180));
    for (let row = 0; row < 5; row++) world.spawn(...box(70 + row * 14, 160 - row * 25));
    for (let count = 0; count < 40; count++) frame(1);
    hashes.push(game.hash());
  }
  expect(hashes[0]).toBe(hashes[1]);
});

test('without physics it says what is missing', async () => {
  const { game } = await drawnGame();
  await expect(game.addPlugin(physicsOverlay())).rejects.toThrow(/"physics"/);
});
