import { BlurFilter } from 'pixi.js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  Camera,
  Filters,
  Hidden,
  Pickable,
  Position,
  Rotation,
  Scale,
  Svg,
  Viewport,
} from '../../components/index.ts';
import { APIS } from '../../tests/support/drawn-game.ts';
import { FLAT_FILES, RICH_FILES, svgFile, urlOf } from '../../tests/support/svg-files.ts';
import { painted, SIDE, svgGame } from '../../tests/support/svg-game.ts';
import { pointer } from '../pointer/index.ts';

const RING = urlOf(RICH_FILES['ring, inside first']);
const POLYGON = urlOf(FLAT_FILES['concave polygon']);

/** Chromium's own picture of a file, with the point (`x`, `y`) from its centre in the middle. */
async function chromium(url: string, { zoom = 1, x = 0, y = 0, angle = 0 }) {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  return painted((canvas) => {
    canvas.translate(SIDE / 2, SIDE / 2);
    canvas.rotate(angle);
    canvas.scale(zoom, zoom);
    canvas.drawImage(image, -16 - x, -16 - y, 32, 32);
  });
}

const AROUND = [-SIDE - 1, -SIDE, -SIDE + 1, -1, 1, SIDE - 1, SIDE, SIDE + 1];

/** Over the channels that either picture has lit: the largest difference, the mean, and the largest away from edges. */
function difference(ours: Uint8ClampedArray, theirs: Uint8ClampedArray) {
  let [most, sum, lit, offEdges] = [0, 0, 0, 0];
  for (let i = 0; i < ours.length; i++) {
    if (i % 4 === 3 || ours[i] + theirs[i] === 0) continue;
    const gap = Math.abs(ours[i] - theirs[i]);
    most = Math.max(most, gap);
    if (gap > offEdges && AROUND.every((step) => Math.abs(theirs[i + 4 * step] - theirs[i]) <= 4))
      offEdges = gap;
    sum += gap;
    lit++;
  }
  return { most, mean: sum / lit, offEdges };
}

function expectAlike(ours: Uint8ClampedArray, theirs: Uint8ClampedArray, label = '') {
  const { most, mean, offEdges } = difference(ours, theirs);
  expect.soft(most, label).toBeLessThan(128);
  expect.soft(mean, label).toBeLessThan(8);
  expect.soft(offEdges, label).toBeLessThan(12);
}

describe.each(APIS)('on %s', (preference) => {
  test('every file looks as it does in Chromium at every zoom, by the route that suits it', async () => {
    const { game, world, spawn, draw } = await svgGame({ preference, antialias: true });
    for (const [name, text] of Object.entries({ ...FLAT_FILES, ...RICH_FILES })) {
      const url = urlOf(text);
      const entity = spawn(url, Scale());
      await game.svg.ready();
      for (const zoom of [1, 2.5, 6]) {
        world.set(entity, Scale({ x: zoom, y: zoom }));
        expectAlike(draw(), await chromium(url, { zoom }), `${name} at ${zoom}`);
        expect(game.svg.inspect(entity)?.route, name).toBe(name in FLAT_FILES ? 'vector' : 'raster');
      }
      world.despawn(entity);
    }
  });

  test('a curve is still sharp under a camera zoomed in 2,000 times, from a few tiles', async () => {
    const { game, world, draw } = await svgGame({ preference });
    world.spawn(Position(), Svg({ source: RING }));
    const camera = world.spawn(Camera(), Position({ x: 0, y: -14 }));
    await game.svg.ready();
    for (const zoom of [30, 2000]) {
      world.set(camera, Camera({ zoom }));
      expectAlike(draw(), await chromium(RING, { zoom, y: -14 }), `zoom ${zoom}`);
    }
    expect(game.svg.textureBytes).toBeLessThanOrEqual(8 * 2 ** 20);
  });
});

test('no seam shows where four turned tiles meet', async () => {
  const { game, spawn, draw } = await svgGame();
  const url = urlOf(RICH_FILES['dashes and group opacity']);
  spawn(url, Scale({ x: 30, y: 30 }), Rotation({ angle: 0.5 }));
  await game.svg.ready();
  expectAlike(draw(), await chromium(url, { zoom: 30, angle: 0.5 }));
  expect(game.svg.textureBytes).toBeGreaterThan(3.9 * 2 ** 20);
});

test('a fragment in the URL chooses a view, and CSS animation stands still', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { game, spawn, draw } = await svgGame();
  const still = '<view id="near" viewBox="0 0 8 8"/><circle r="6" fill="red"/>';
  const moving = '<style>@keyframes k { from { fill: blue } } circle { animation: k 99s !important }</style>';
  spawn(`${urlOf(svgFile(moving + still))}#near`);
  await game.svg.ready();
  expectAlike(draw(), await chromium(`${urlOf(svgFile(still))}#near`, {}));
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('without animation'));
});

test('flat polygons are rasterised wherever triangles would look wrong, and the reason is given', async () => {
  const plain = await svgGame();
  const jagged = plain.spawn(POLYGON);
  await plain.game.svg.ready();
  expect(difference(plain.draw(), await chromium(POLYGON, {})).most).toBeLessThan(3);
  expect(plain.game.svg.inspect(jagged)?.reason).toMatch(/antialias/);

  const { game, world, spawn, draw } = await svgGame({ antialias: true });
  game.render.filters.set('blur', new BlurFilter());
  const entities = [spawn(POLYGON), spawn(POLYGON, Filters({ names: ['blur'] })), spawn(RING)];
  world.set(entities[0], Svg({ alpha: 0.5 }));
  await game.svg.ready();
  draw();
  expect(entities.map((entity) => game.svg.inspect(entity)?.reason).join()).toMatch(/faded.*filter.*curves/);
});

test('both routes draw the same picture after the context is lost and restored', async () => {
  const { game, spawn, draw } = await svgGame({ antialias: true });
  spawn(RING, Scale({ x: 3, y: 3 }));
  spawn(POLYGON);
  await game.svg.ready();
  const before = draw();
  const { canvas } = game.render;
  const event = (name: string) =>
    new Promise((done) => canvas.addEventListener(name, () => setTimeout(done)));
  const extension = canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context');
  extension?.loseContext();
  await event('webglcontextlost');
  draw();
  extension?.restoreContext();
  await event('webglcontextrestored');
  expect(difference(draw(), before)).toMatchObject({ most: 0, mean: 0 });
});

test('what is hidden or off screen is not rasterised, and equal pictures share their tiles', async () => {
  const { game, world, spawn, draw } = await svgGame();
  spawn(RING, Hidden(), Scale({ x: 2, y: 2 }));
  world.spawn(Position({ x: 900 }), Svg({ source: RING }));
  await game.svg.ready();
  draw();
  expect(game.svg.textureBytes).toBe(0);
  for (let i = 0; i < 5; i++) spawn(RING);
  draw();
  expect(game.svg.textureBytes).toBe(36 * 36 * 4);
});

test('textures stay within their budget, and a picture that it blurs says so', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { game, world, spawn, draw } = await svgGame({ maxTextureBytes: 100_000 });
  const entity = spawn(RING, Scale());
  await game.svg.ready();
  const first = draw();
  for (const zoom of [2, 2.8, 4, 9]) {
    world.set(entity, Scale({ x: zoom, y: zoom }));
    draw();
    expect(game.svg.textureBytes).toBeLessThanOrEqual(100_000);
    expect(game.svg.inspect(entity)?.reason.includes('maxTextureBytes')).toBe(zoom === 9);
  }
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('blurred'));
  world.set(entity, Scale({ x: 1, y: 1 }));
  expect(difference(draw(), first).most).toBe(0);
});

test('size, anchor and tint apply, and only painted points are hit', async () => {
  const { game, world, spawn, draw } = await svgGame();
  const entity = spawn(RING);
  world.set(entity, Svg({ width: 64, anchorX: 0, tint: 0xff0000 }));
  await game.svg.ready();
  const at = 4 * ((SIDE / 2) * SIDE + SIDE / 2 + 10);
  expect([...draw().slice(at, at + 3)]).toEqual([255, 0, 0]);
  expect(game.render.bounds(entity)).toMatchObject({ minX: 48, minY: 16, maxX: 112, maxY: 80 });
  const hits = [2, 5, 17, 19, 32, 50, 70].map((x) => game.svg.containsPoint(entity, { x, y: 0 }));
  expect(hits).toEqual([false, true, true, false, false, true, false]);
});

test('the pointer goes through the hole of a ring to what lies under it', async () => {
  const { game, spawn, draw } = await svgGame();
  const picker = await game.addPlugin(pointer());
  const under = spawn(POLYGON, Pickable(), Scale({ x: 3, y: 3 }));
  const ring = spawn(RING, Pickable(), Scale({ x: 3, y: 3 }));
  await game.svg.ready();
  draw();
  expect([16, 36, 94].map((x) => picker.pick({ x, y: 48 })?.entity)).toEqual([ring, under, undefined]);
});

test('two cameras in one frame each get the resolution that they need', async () => {
  const { game, world, draw } = await svgGame();
  world.spawn(Position(), Svg({ source: RING }));
  world.spawn(Camera(), Position({ y: -24 }), Viewport({ height: 0.5 }));
  world.spawn(Camera({ zoom: 16 }), Position({ y: -12.5 }), Viewport({ y: 0.5, height: 0.5 }));
  await game.svg.ready();
  const [top, bottom] = [await chromium(RING, {}), await chromium(RING, { zoom: 16, y: -14 })];
  top.set(bottom.subarray(bottom.length / 2), bottom.length / 2);
  draw();
  expectAlike(draw(), top);
});
