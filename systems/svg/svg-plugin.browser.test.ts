import { expect, onTestFinished, test, vi } from 'vitest';
import { Position, Svg, WrapArea } from '../../components/index.ts';
import { RICH_FILES, svgFile, urlOf } from '../../tests/support/svg-files.ts';
import { svgGame } from '../../tests/support/svg-game.ts';
import { assets } from '../assets/index.ts';

const ring = () => urlOf(RICH_FILES['ring, outside first']);
const hasInk = (pixels: Uint8ClampedArray) => pixels.some((byte, i) => i % 4 < 3 && byte > 0);

test('an alias and its URL share one fetch, and the file goes with its last user', async () => {
  const { game, world, spawn, draw } = await svgGame();
  const fetches = vi.spyOn(window, 'fetch');
  onTestFinished(() => fetches.mockRestore());
  const src = ring();
  await game.addPlugin(assets({ manifest: { bundles: [{ name: 'art', assets: { ring: src } }] } }));
  const [first, second] = [spawn('ring'), spawn(src)];
  expect(game.svg.inspect(first)?.route).toBe('loading');
  await game.svg.ready();
  world.despawn(first);
  expect(hasInk(draw())).toBe(true);
  world.despawn(second);
  const third = spawn(src);
  expect(hasInk(draw())).toBe(true);
  expect(fetches).toHaveBeenCalledTimes(1);
  world.remove(third, Svg);
  expect(hasInk(draw())).toBe(false);
  expect(game.svg).toMatchObject({ files: 0, textureBytes: 0 });
});

test('a file that is loaded ahead draws in its first frame, and stays until it is let go', async () => {
  const { game, world, spawn, draw } = await svgGame();
  const url = ring();
  const release = await game.svg.load(url);
  const entity = spawn(url);
  expect(hasInk(draw())).toBe(true);
  release();
  release();
  expect(game.svg.files).toBe(1);
  world.despawn(entity);
  draw();
  expect(game.svg.files).toBe(0);
});

test('a rollback and a load bring a picture back, and take a later one away', async () => {
  const { game, world, spawn, draw } = await svgGame();
  const empty = game.checkpoint();
  const entity = spawn(ring());
  await game.svg.ready();
  const [before, saved, point] = [draw(), game.save(), game.checkpoint()];
  world.set(entity, Svg({ source: urlOf(RICH_FILES.gradients) }));
  await game.svg.ready();
  expect(draw()).not.toEqual(before);
  for (const restore of [() => game.rollback(point), () => game.load(saved)]) {
    restore();
    await game.svg.ready();
    expect(draw()).toEqual(before);
    game.rollback(empty);
    expect(hasInk(draw())).toBe(false);
  }
});

test('a failure names the file and the cause, once, and the other files still draw', async () => {
  const { game, spawn, draw } = await svgGame();
  await expect(game.svg.load('hero')).rejects.toThrow(/"hero".*neither a URL nor an alias/);
  await expect(game.svg.load(urlOf(new Uint8Array(9 * 2 ** 20)))).rejects.toThrow(/"blob:.*larger than 8 MB/);
  const source = urlOf(svgFile('<g>'));
  const broken = spawn(source);
  spawn(ring());
  await expect(game.svg.ready()).rejects.toThrow(
    `The SVG "${source}" cannot be drawn: it is not well-formed`,
  );
  expect(hasInk(draw())).toBe(true);
  expect(game.svg.inspect(broken)?.route).toBe('failed');

  spawn('villain');
  expect(draw).toThrow(/"villain"/);
  expect(draw).not.toThrow();
});

test('destroying the game while a file loads ends the wait and leaves nothing', async () => {
  const { game, spawn } = await svgGame();
  const { svg } = game;
  spawn(ring());
  const ready = svg.ready();
  await game.destroy();
  await ready;
  expect(svg.files).toBe(0);
});

test('a picture of many tiles shows the right ones across a wrap edge', async () => {
  const { game, world, spawn, draw } = await svgGame();
  Object.assign(world.resource(WrapArea), { width: 3000 });
  const entity = spawn(
    urlOf(svgFile('<rect width="999" height="999" rx="1" fill="red"/>')),
    Svg({ width: 1600 }),
  );
  // Only the last 50 of its pixels reach over the edge, and into sight.
  world.set(entity, Position({ x: 2250 }));
  await game.svg.ready();
  const pixels = draw();
  expect([2, 48, 52].map((x) => pixels[(48 * 96 + x) * 4])).toEqual([255, 255, 0]);
  expect(game.svg.textureBytes).toBeLessThan(3 * 2 ** 20);
});

test('asking about each entity that waits for a file visits no other', async () => {
  const { game, spawn } = await svgGame();
  const source = ring();
  const entities = Array.from({ length: 300 }, () => spawn(source));
  game.svg.inspect(entities[0]);
  let visits = 0;
  const { next } = Object.getPrototypeOf(new Set().values());
  const spy = vi.spyOn(Object.getPrototypeOf(new Set().values()), 'next').mockImplementation(function (
    this: unknown,
  ) {
    visits++;
    return next.call(this);
  });
  const routes = entities.map((entity) => game.svg.inspect(entity)?.route);
  spy.mockRestore();
  expect(routes).toEqual(entities.map(() => 'loading'));
  expect(visits).toBeLessThan(entities.length);
});
