import { ColorMatrixFilter, Graphics } from 'pixi.js';
import { expect, test, vi } from 'vitest';
import {
  Box,
  Camera,
  DrawOrder,
  Filters,
  Position,
  Renderable,
  Scale,
  Viewport,
  WrapArea,
} from '../../../components/index.ts';
import { drawnGame } from '../../../tests/support/drawn-game.ts';

const box = (x, y, fill = 0xff0000) => [
  Position({ x, y }),
  Box({ width: 10, height: 10 }),
  Renderable({ fill }),
];

/** A 64×64 game with a thousand boxes out of sight, whose `frame` returns how many quads it drew. */
async function crowdedGame() {
  const drawn = await drawnGame({ width: 64, height: 64, snapDistance: 1000 });
  const crowd = Array.from({ length: 1000 }, (_, i) => drawn.world.spawn(...box(2000 + i, 2000)));
  const draws = vi.spyOn(drawn.gl, 'drawElements');
  const frame = (elapsed = 0) => {
    draws.mockClear();
    drawn.frame(elapsed);
    return draws.mock.calls.reduce((sum, [, count]) => sum + count / 6, 0);
  };
  return { ...drawn, crowd, frame };
}

test('only what reaches into view is drawn, by its size or its scale', async () => {
  const { world, crowd, frame, ink } = await crowdedGame();
  world.spawn(...box(-3, 10));
  const far = world.spawn(...box(-90, 40));
  expect([frame(), ink().area]).toEqual([1, 20]);
  world.add(far, Scale({ x: -20 }));
  expect([frame(), ink().area]).toEqual([2, 120]);
  for (const entity of crowd) world.set(entity, Position({ x: 40, y: 10 }));
  expect([frame(), ink().area]).toEqual([1002, 220]);
  for (const entity of crowd) world.set(entity, Position({ y: -50 }));
  expect([frame(), ink().area]).toEqual([2, 120]);
});

test('an entity that crosses the view within one step shows on its way', async () => {
  const { game, world, frame, ink } = await crowdedGame();
  const shot = world.spawn(...box(-168, 32));
  frame();
  game.ticker.add({ name: 'fly', step: () => world.set(shot, Position({ x: 232 })) });
  frame(1.5);
  expect(ink()).toEqual({ area: 100, x: 32, y: 32 });
});

test('a copy across the edge of a wrapping world shows though its entity is far away', async () => {
  const { world, frame, ink } = await crowdedGame();
  Object.assign(world.resource(WrapArea), { width: 4000, height: 4000 });
  world.spawn(...box(3999, 30));
  expect(frame()).toBeLessThan(10);
  expect(ink().area).toBe(40);
});

test('two cameras each see their part, and while all is still nothing is uploaded', async () => {
  const { world, gl, frame, colorAt } = await crowdedGame();
  const left = world.spawn(Camera(), Viewport({ width: 0.5 }), Position());
  world.spawn(Camera(), Viewport({ x: 0.5, width: 0.5 }), Position({ x: 5000, y: 4000 }));
  world.spawn(...box(0, 0));
  world.spawn(...box(5000, 4000, 0x00ff00));
  world.spawn(...box(-500, 0, 0x0000ff));
  expect(frame()).toBeLessThan(20);
  const uploads = [vi.spyOn(gl, 'texSubImage2D'), vi.spyOn(gl, 'texImage2D')];
  world.columns(Position);
  world.columns(DrawOrder);
  frame(1);
  expect([colorAt(16, 32), colorAt(48, 32)]).toEqual([0xff0000, 0x00ff00]);
  for (const upload of uploads) expect(upload).not.toHaveBeenCalled();
  world.set(left, Position({ x: -500 }));
  frame();
  expect(colorAt(16, 32)).toBe(0x0000ff);
  expect(uploads[0]).toHaveBeenCalled();
});

test('an attached container is culled by its own bounds', async () => {
  const { game, world, frame, ink } = await crowdedGame();
  const banner = new Graphics().rect(0, 0, 10, 10).fill(0xff0000);
  game.render.attach(world.spawn(Position({ x: -500 })), banner);
  frame();
  expect(banner.parent.visible).toBe(false);
  banner.x = 520;
  frame();
  expect(ink()).toEqual({ area: 100, x: 25, y: 5 });
});

test('containers out of sight between shapes do not cut their draw call', async () => {
  const { game, world, gl, frame } = await crowdedGame();
  for (let i = 0; i < 5; i++) {
    world.spawn(...box(i * 10, 30));
    game.render.attach(world.spawn(Position({ x: -500 })), new Graphics().rect(0, 0, 10, 10).fill(0xff0000));
  }
  expect(frame()).toBe(5);
  expect(gl.drawElements).toHaveBeenCalledOnce();
});

test('a filtered entity keeps its place in the order, with what is attached to it', async () => {
  const { game, world, frame, colorAt } = await crowdedGame();
  const invert = new ColorMatrixFilter();
  invert.negative(false);
  game.render.filters.set('invert', invert);
  world.spawn(...box(20, 32));
  const filtered = world.spawn(...box(26, 32), Filters({ names: ['invert'] }));
  game.render.attach(filtered, new Graphics().rect(-5, 10, 10, 10).fill(0x00ff00));
  world.spawn(...box(32, 32));
  const colors = () => [colorAt(18, 32), colorAt(24, 32), colorAt(30, 32), colorAt(26, 47)];
  frame();
  expect(colors()).toEqual([0xff0000, 0x00ffff, 0xff0000, 0xff00ff]);
  world.remove(filtered, Filters);
  frame();
  expect(colors()).toEqual([0xff0000, 0xff0000, 0xff0000, 0x00ff00]);
});
