import { expect, test, vi } from 'vitest';
import { Box, Position, Renderable, Rotation, teleport } from '../../../components/index.ts';
import { slotOf } from '../../../src/index.ts';
import { drawnGame } from '../../../tests/support/drawn-game.ts';

/** A square at x = 20 that each step moves 12 pixels right; `during` queues an action, one a step. */
async function movingSquare(options) {
  const drawn = await drawnGame(options);
  const { game, world, frame, ink } = drawn;
  const spawn = (x) => world.spawn(Position({ x, y: 100 }), Box({ width: 10, height: 10 }), Renderable());
  const square = spawn(20);
  const queued = [];
  game.ticker.add({
    name: 'move',
    step() {
      for (const slot of world.query(Position).slots) world.columns(Position).x[slot] += 12;
      queued.shift()?.();
    },
  });
  const xAfter = (elapsed) => {
    frame(elapsed);
    return Math.round(ink().x * 10) / 10;
  };
  frame();
  return { ...drawn, square, spawn, xAfter, during: (action) => queued.push(action) };
}

test('steady motion moves equally in each 144 Hz frame', async () => {
  const { xAfter } = await movingSquare();
  expect(xAfter(1)).toBe(20);
  for (let frame = 1; frame <= 12; frame++) expect(xAfter(60 / 144)).toBe(20 + frame * 5);
});

test('a frame of several steps blends the last two', async () => {
  expect((await movingSquare()).xAfter(3.5)).toBe(50);
});

test('with interpolation off, the last step is drawn', async () => {
  expect((await movingSquare({ interpolate: false })).xAfter(1.5)).toBe(32);
});

test('what has stopped moving is drawn at rest', async () => {
  const { world, square, during, xAfter } = await movingSquare();
  xAfter(1.5);
  during(() => world.set(square, Position({ x: 32 })));
  expect(xAfter(1)).toBe(32);
});

test('a teleported entity is drawn in place, then blends again', async () => {
  const { world, square, during, xAfter } = await movingSquare();
  during(() => teleport(world, square, { x: 60, y: 100 }));
  expect([xAfter(1.25), xAfter(0.25), xAfter(1)]).toEqual([60, 60, 66]);
});

test('a jump across the screen is drawn in place', async () => {
  const { world, square, during, xAfter } = await movingSquare();
  during(() => world.set(square, Position({ x: 190 })));
  expect(xAfter(1.5)).toBe(190);
});

test('a new entity in a reused slot is drawn in place', async () => {
  const { world, square, spawn, during, xAfter } = await movingSquare();
  const [slot] = world.query(Position).slots;
  during(() => world.despawn(square));
  during(() => spawn(70));
  expect(xAfter(2.5)).toBe(70);
  expect([...world.query(Position).slots]).toEqual([slot]);
});

test('an entity moved while the game is paused is drawn where it was put', async () => {
  const { game, world, square, xAfter } = await movingSquare();
  xAfter(1.5);
  game.ticker.paused = true;
  expect(xAfter(1)).toBe(26);
  world.set(square, Position({ x: 50 }));
  expect(xAfter(1)).toBe(50);
});

test.each([
  ['a frame system', (game, write) => game.ticker.add({ name: 'write', frame: write })],
  ['a frame system that runs once', (game, write) => game.ticker.addOnce({ name: 'write', frame: write })],
  [
    'the very last system of a step',
    (game, write) => game.ticker.add({ name: 'write', priority: -Infinity, step: write }),
  ],
])('a write into a held column by %s is drawn in the same frame', async (_, add) => {
  const { game, world, square, xAfter } = await movingSquare();
  const { x } = world.columns(Position);
  xAfter(1.5);
  add(game, () => x.fill(70, slotOf(square), slotOf(square) + 1));
  expect(xAfter(1)).toBe(70);
});

test('a write into a held column between frames, or after a step by hand, is drawn', async () => {
  const { game, world, square, xAfter } = await movingSquare();
  const { x } = world.columns(Position);
  xAfter(1.25);
  x[slotOf(square)] = 70;
  expect(xAfter(0.25)).toBe(70);
  game.step();
  x[slotOf(square)] = 40;
  expect(xAfter(0.25)).toBe(40);
});

test('one entity that moves among thousands is drawn right, and only its block of poses is uploaded', async () => {
  const { game, world, frame, ink } = await drawnGame();
  for (let i = 0; i < 9000; i++) world.spawn(Position({ x: i + 1, y: 1 }));
  const square = world.spawn(Position({ x: 20, y: 100 }), Box({ width: 10, height: 10 }), Renderable());
  game.ticker.add({
    name: 'move',
    step: () => world.set(square, Position({ x: world.get(square, Position).x + 12 })),
  });
  frame();
  frame(2.5);
  const uploads = vi.spyOn(game.render.renderer.gl, 'texSubImage2D');
  frame(1);
  expect(ink().x).toBeCloseTo(50, 1);
  expect(uploads.mock.calls.map((call) => call[4] * call[5])).toEqual([64]);
});

test('growing the world, or writing the same pose in a frame, does not interrupt a movement', async () => {
  const { game, world, square, xAfter } = await movingSquare();
  expect(xAfter(1.25)).toBe(23);
  game.ticker.add({ name: 'rewrite', frame: () => world.set(square, Position(world.get(square, Position))) });
  for (let i = 0; i < 5000; i++) world.spawn(Position());
  expect([xAfter(0.25), xAfter(1), xAfter(1)]).toEqual([26, 38, 50]);
});

test.each(['load', 'rollback'])('nothing is blended across a %s', async (way) => {
  const { game, xAfter } = await movingSquare();
  const kept = way === 'load' ? game.save() : game.checkpoint();
  xAfter(4.5);
  game[way](kept);
  expect([xAfter(1), xAfter(1)]).toEqual([32, 38]);
});

test('an angle that wraps is blended the short way', async () => {
  const { game, world, frame, colorAt } = await drawnGame();
  const bar = world.spawn(Position({ x: 100, y: 100 }), Box({ width: 180, height: 6 }), Renderable());
  world.add(bar, Rotation({ angle: 2.8 }));
  game.ticker.add({ name: 'turn', step: () => world.set(bar, Rotation({ angle: -2.8 })) });
  frame();
  frame(1.25);
  const angle = 2.8 + (2 * Math.PI - 5.6) / 4;
  expect(colorAt(Math.floor(100 + 80 * Math.cos(angle)), Math.floor(100 + 80 * Math.sin(angle)))).toBe(
    0xffffff,
  );
});
