import { ColorMatrixFilter, Graphics } from 'pixi.js';
import { expect, test, vi } from 'vitest';
import {
  Box,
  Camera,
  DrawOrder,
  Filters,
  Hidden,
  Position,
  Renderable,
  Scale,
  Viewport,
  WrapArea,
} from '../../../components/index.ts';
import { createRandom } from '../../../src/index.ts';
import { drawnGame } from '../../../tests/support/drawn-game.ts';
import { CullZone } from './cull-zone.ts';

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

test('while a camera pans over a still world, only a sample and what moves are tested', async () => {
  const { game, world, gl, frame } = await crowdedGame();
  const camera = world.spawn(Camera(), Position(), ...box(0, 0));
  game.ticker.add({ name: 'pan', step: () => void world.edit(camera, Position).x++ });
  frame();
  frame(2);
  const tests = vi.spyOn(CullZone.prototype, 'overlaps');
  const uploads = vi.spyOn(gl, 'texSubImage2D');
  expect(frame(1)).toBe(1);
  expect(tests.mock.calls.length).toBeLessThan(100);
  expect(uploads.mock.calls.map((call) => call[4] * call[5])).toEqual([64]);
  tests.mockRestore();
});

test.each([0, 300])(
  'in a world that wraps every %i pixels, culling never changes the picture',
  async (size) => {
    const options = { width: 64, height: 64, snapDistance: 100 };
    // The crowd makes the first game cull, and the second is too small to.
    const games = [await drawnGame(options), await drawnGame(options)];
    const draws = vi.spyOn(games[0].gl, 'drawElements');
    const plays = games.map(({ game, world, frame, pixels }) => {
      Object.assign(world.resource(WrapArea), { width: size });
      const random = createRandom(7);
      const near = () => (random.next() - 0.5) * 200;
      const spawn = () => world.spawn(...box(near(), near(), Math.floor(random.next() * 0xffffff)));
      const camera = world.spawn(Camera(), Position());
      const entities = Array.from({ length: 60 }, spawn);
      const edits = [
        (i) => world.set(entities[i], Position({ x: near(), y: near() })),
        (i) => (world.edit(entities[i], Position).x += near() / 4),
        (i) => world.add(entities[i], Scale({ x: near() / 20, y: 2 })),
        (i) => world.set(entities[i], Box({ width: Math.abs(near()) + 1 })),
        (i) => world.add(entities[i], DrawOrder({ z: near() })),
        (i) =>
          world.has(entities[i], Hidden)
            ? world.remove(entities[i], Hidden)
            : world.add(entities[i], Hidden()),
        (i) => (entities[i] = world.despawn(entities[i]) && spawn()),
        () => (world.edit(camera, Position).x += near() / 10),
      ];
      const edit = () => {
        for (let i = 0; i < 6; i++)
          edits[Math.floor(random.next() * edits.length)](Math.floor(random.next() * 60));
      };
      game.ticker.add({ name: 'edit', step: edit, frame: () => random.next() < 0.3 && edit() });
      return () => {
        frame(random.next() * 2);
        return pixels();
      };
    });
    for (let i = 0; i < 1000; i++) games[0].world.spawn(...box(i, 5000));
    for (let round = 0; round < 100; round++) {
      const [culled, whole] = plays.map((play) => play());
      expect(
        culled.findIndex((value, i) => value !== whole[i]),
        `frame ${round}`,
      ).toBe(-1);
    }
    expect(Math.max(...draws.mock.calls.map(([, indices]) => indices / 6))).toBeLessThan(100);
  },
);
