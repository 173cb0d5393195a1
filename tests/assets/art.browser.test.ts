// Art as the usual tools write it. rgb.png is three squares of 8 pixels: red, green and blue.
import { createRuntime } from 'bolide';
import { assets } from 'bolide/assets';
import { AnimationEnded, Position, Scale, Sprite, SpriteAnimation } from 'bolide/components';
import { render } from 'bolide/render';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { canvasPixels, colorsIn } from '../support/drawn-game.ts';

const realFetch = fetch;
const SIDE = 64;
const FOLDER = `${location.origin}/tests/assets/art/`;
const LETTERS = { 0: '.', 16711680: 'r', 65280: 'g', 255: 'b', 16776960: 'y' };
const centre = Position({ x: SIDE / 2, y: SIDE / 2 });

const readSample = async (name: string) => (await fetch(FOLDER + name)).json();

/** A game on the sample folder. `files` are served from that folder too, as JSON unless they are text or bytes. */
async function artGame({ files = {}, pixelArt = false, ...options } = {}) {
  vi.spyOn(globalThis, 'fetch').mockImplementation(async (url, init) => {
    const file = files[`${url}`.replace(FOLDER, '')];
    if (file === undefined) return realFetch(url, init);
    return new Response(typeof file === 'string' || file instanceof Blob ? file : JSON.stringify(file));
  });
  const game = await createRuntime({
    plugins: [
      assets({ basePath: FOLDER, ...options }),
      render({ width: SIDE, height: SIDE, resolution: 1, pixelArt }),
    ],
  });
  onTestFinished(() => game.destroy());
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => void vi.restoreAllMocks());
  let now = 0;
  const draw = (milliseconds = 0) => {
    now += milliseconds;
    game.frame(now);
    return canvasPixels(game.render.canvas);
  };
  const letterOf = (bytes: Uint8Array, x: number, y: number) => {
    const at = ((SIDE - 1 - y) * SIDE + x) * 4;
    return LETTERS[colorsIn(bytes.subarray(at, at + 4))[0]] ?? '?';
  };
  /** The colour in the middle, after this much more time. */
  const middle = (milliseconds = 0) => letterOf(draw(milliseconds), SIDE / 2, SIDE / 2);
  /** The left, top, width and height of what is drawn. */
  const box = () => {
    const bytes = draw();
    const lit = Array.from({ length: SIDE * SIDE }, (_, i) => [i % SIDE, Math.floor(i / SIDE)]).filter(
      ([x, y]) => letterOf(bytes, x, y) !== '.',
    );
    const [[left, top], [right, bottom]] = [lit[0], lit[lit.length - 1]];
    return [left, top, right - left + 1, bottom - top + 1];
  };
  const sprite = game.world.spawn(centre, Sprite());
  const show = (texture: string) => game.world.set(sprite, Sprite({ texture }));
  /** The colour in the middle of each tenth of a second. */
  const play = (animation: Partial<SpriteAnimation>, tenths: number) => {
    game.world.add(sprite, SpriteAnimation({ playhead: 0, rate: 12, loop: true, ...animation }));
    draw();
    return Array.from({ length: tenths }, (_, i) => middle(i === 0 ? 50 : 100)).join('');
  };
  return { game, world: game.world, sprite, warn, draw, middle, box, show, play, letterOf };
}

describe('a sheet from Aseprite', () => {
  test('has an animation for each tag, with its direction and durations', async () => {
    const { game, play, warn } = await artGame();
    await game.assets.load('aseprite.json');
    expect(play({ name: 'forward' }, 8)).toBe('rggggbrg');
    expect(play({ name: 'reverse' }, 8)).toBe('bggggrbg');
    expect(play({ name: 'pingpong' }, 12)).toBe('rggggbggggrg');
    expect(play({ name: 'aseprite.json' }, 8)).toBe('rggggbrg');
    expect(play({ name: 'forward', rate: 6 }, 13)).toBe('rrggggggggbbr');
    expect(play({ name: 'forward', rate: -12 }, 8)).toBe('bggggrbg');
    expect(play({ name: 'forward', rate: 0, playhead: 1.5 }, 5)).toBe('ggggg');
    expect(play({ name: 'forward', loop: false }, 8)).toBe('rggggbbb');
    expect(warn).not.toHaveBeenCalled();
  });

  test('plays the same after a tool has put its keys in another order', async () => {
    const sheet = await readSample('aseprite.json');
    sheet.frames = Object.fromEntries(Object.entries(sheet.frames).reverse());
    const { game, play } = await artGame({ files: { 'sorted.json': sheet } });
    await game.assets.load('sorted.json');
    expect(play({ name: 'forward' }, 8)).toBe('rggggbrg');
  });

  test('plays a tag as often as it says, and then ends', async () => {
    const sheet = await readSample('aseprite.json');
    // As a list, with one name for all, which a file name format without {frame} gives.
    sheet.frames = Object.values(sheet.frames).map((frame) => ({
      ...frame,
      filename: 'hero',
      duration: 100,
    }));
    sheet.meta.frameTags = [
      { name: 'twice', from: 0, to: 1, direction: 'forward', repeat: '2' },
      { name: 'bounce', from: 0, to: 2, direction: 'pingpong', repeat: '3' },
      { name: 'back', from: 0, to: 2, direction: 'pingpong_reverse' },
      { name: 'still', from: 1, to: 1, direction: 'pingpong' },
    ];
    const { game, world, play } = await artGame({ files: { 'tags.json': sheet } });
    let ends = 0;
    game.ticker.add({
      name: 'count',
      frame() {
        ends += world.events(AnimationEnded).length;
      },
    });
    await game.assets.load('tags.json');
    expect([play({ name: 'twice' }, 7), ends]).toEqual(['rgrgggg', 1]);
    expect([play({ name: 'bounce' }, 10), ends]).toEqual(['rgbgrgbbbb', 2]);
    expect([play({ name: 'back' }, 6), play({ name: 'still' }, 3), ends]).toEqual(['bgrgbg', 'ggg', 2]);
  });

  test('keeps its other tags when some are faulty, and names those', async () => {
    const sheet = await readSample('aseprite.json');
    sheet.meta.frameTags.push(
      { name: 'long', from: 0, to: 3 },
      { name: 'odd', from: 0, to: 1, direction: 'sideways' },
      { name: 'forward', from: 1, to: 1 },
      { name: 'endless', from: 0, to: 2, repeat: '1000000000' },
      null,
    );
    const { game, play, warn } = await artGame({ files: { 'tags.json': sheet } });
    await game.assets.load('tags.json');
    expect(play({ name: 'forward' }, 2)).toBe('rg');
    const causes = [
      /"long".*frames are 0 to 2/,
      /"odd".*sideways/,
      /"forward".*earlier/,
      /"endless".*100000/,
      /\[7\]/,
    ];
    expect(warn.mock.calls.flat()).toEqual(causes.map((cause) => expect.stringMatching(cause)));
  });
});

const rectangle = (x: number, w = 8) => ({ frame: { x, y: 0, w, h: 8 } });
const xml = (frames: string) =>
  `<?xml version="1.0"?>\n<!-- packed -->\n<TextureAtlas imagePath="rgb.png">${frames}</TextureAtlas>`;

test('a multi-atlas, an XML atlas and an atlas with the path of its author show their frames', async () => {
  const pages = await readSample('multi.json');
  pages.textures.push({ image: 'ycm.png', frames: [{ filename: 'yellow', ...rectangle(0) }] });
  const { game, show, middle, box } = await artGame({ files: { 'pages.json': pages } });
  for (const [file, frame, color] of [
    ['multi.json', 'red', 'r'],
    ['pages.json', 'yellow', 'y'],
    ['starling.xml', 'red', 'r'],
    ['abs-path.json', 'p', 'r'],
  ]) {
    const hold = await game.assets.load(file);
    const texture = game.assets.texture(frame);
    const source = texture?.source;
    show(frame);
    expect([file, middle(), box()]).toEqual([file, color, [28, 28, 8, 8]]);
    show('');
    middle();
    hold.release();
    await vi.waitFor(() => expect([texture?.destroyed, source?.destroyed]).toEqual([true, true]));
  }
});

test('a frame lies on its pivot, however the file gives it', async () => {
  const slices = [{ keys: [{ frame: 0, bounds: { x: 1, y: 2, w: 4, h: 4 }, pivot: { x: 1, y: 4 } }] }];
  const files = {
    'slice.json': { frames: { sliced: rectangle(0) }, meta: { image: 'rgb.png', slices } },
    'pivots.xml': xml(`
      <SubTexture name="starling" x="0" y="0" width="8" height="8" pivotX="8" pivotY="2"/>
      <SubTexture name="trimmed" x="0" y="0" width="8" height="8" frameX="-1" frameY="-6" frameWidth="12" frameHeight="16"/>
      <sprite n="generic" x="0" y="0" w="8" h="8" pX="0" pY="1" oX="2" oY="0" oW="10" oH="10"/>`),
  };
  const { game, world, sprite, show, box } = await artGame({ files });
  await game.assets.load(['pivot.json', 'slice.json', 'pivots.xml']);
  const corners = {
    feet: [28, 24],
    sliced: [30, 26],
    starling: [24, 30],
    trimmed: [27, 30],
    generic: [34, 22],
  };
  for (const [name, corner] of Object.entries(corners)) {
    show(name);
    expect([name, ...box()]).toEqual([name, ...corner, 8, 8]);
  }
  world.set(sprite, Sprite({ texture: 'feet', anchorY: 0 }));
  expect(box()).toEqual([28, 32, 8, 8]);
});

test('a frame that an XML atlas stores turned is shown upright', async () => {
  const turned = xml('<SubTexture name="a &amp; b" x="0" y="0" width="16" height="8" rotated="true"/>');
  const { game, show, box, draw, letterOf } = await artGame({ files: { 'turned.xml': turned } });
  await game.assets.load('turned.xml');
  show('a & b');
  expect(box()).toEqual([28, 24, 8, 16]);
  expect([26, 38].map((y) => letterOf(draw(), 32, y))).toEqual(['g', 'r']);
});

test('a name that two atlases share gets one warning, and either frame can be named', async () => {
  const { game, show, middle, warn } = await artGame();
  game.assets.add({ warm: 'same-names-rgb.json', cool: 'same-names-ycm.json' });
  await game.assets.load(['warm']);
  await game.assets.load(['cool']);
  const colorOf = (name: string) => {
    show(name);
    return middle();
  };
  expect(['warm:0', 'cool:0', 'warm:1'].map(colorOf)).toEqual(['r', 'y', 'g']);
  expect(warn).not.toHaveBeenCalled();
  expect(['1', '0'].map(colorOf)[1]).toBe('y');
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"warm" and "cool".*write "warm:1" or "cool:1"/)]]);
});

test('a sprite that names an atlas and a frame loads the atlas, and a wrong frame is reported', async () => {
  const { game, show, middle } = await artGame();
  game.assets.add({ warm: 'same-names-rgb.json', cool: 'same-names-ycm.json' });
  show('warm:2');
  await vi.waitFor(() => expect(middle()).toBe('b'));
  show('cool:9');
  await vi.waitFor(() => expect(() => middle()).toThrow(/"cool:9", but no asset, frame/));
});

test.each([
  ['viewBox="0 0 32 32"', 32, 32],
  ['viewBox="0 0 32 16" width="100%" height="100%"', 32, 16],
  ['viewBox="0 0 32 16" height="10"', 20, 10],
  ['width="0.5in" height="12pt"', 48, 16],
])('a sprite of <svg %s> is %d×%d', async (attributes, width, height) => {
  const sample = await (await fetch(`${FOLDER}viewbox.svg`)).text();
  const text = sample.replace('viewBox="0 0 32 32"', attributes).replaceAll('="32"', '="99"');
  const { game, show, box } = await artGame({ files: { 'sized.svg': text } });
  game.assets.add({ picture: 'sized.svg' });
  await game.assets.load('picture');
  show('picture');
  expect(box()).toEqual([32 - width / 2, 32 - height / 2, width, height]);
});

test('an image without its end marker is shown, and half an image is still refused', async () => {
  const whole = await (await fetch(`${FOLDER}rgb.png`)).blob();
  const canvas = new OffscreenCanvas(24, 8);
  canvas.getContext('2d')?.drawImage(await createImageBitmap(whole), 0, 0);
  const jpeg = await canvas.convertToBlob({ type: 'image/jpeg', quality: 1 });
  const files = { 'open.jpg': jpeg.slice(0, -2), 'half.png': whole.slice(0, 50) };
  const { game, show, middle, box } = await artGame({ files });
  game.assets.add({ png: 'no-iend.png', jpeg: 'open.jpg' });
  await game.assets.load(['png', 'jpeg']);
  show('png');
  expect(middle()).toBe('g');
  show('jpeg');
  expect(box()).toEqual([20, 28, 24, 8]);
  await expect(game.assets.load('half.png')).rejects.toThrow('corrupt');
});

describe('a grid', () => {
  /** Four squares of 4 pixels with a margin of 1 and a spacing of 2, on white. */
  function spacedSheet(resolution: number): Promise<Blob> {
    const canvas = new OffscreenCanvas(12 * resolution, 12 * resolution);
    const brush = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
    brush.scale(resolution, resolution);
    brush.fillStyle = 'white';
    brush.fillRect(0, 0, 12, 12);
    for (const [i, color] of ['red', 'lime', 'blue', 'yellow'].entries()) {
      brush.fillStyle = color;
      brush.fillRect(1 + (i % 2) * 6, 1 + (i >> 1) * 6, 4, 4);
    }
    return canvas.convertToBlob();
  }

  test.each([1, 2])(
    'with a margin and spacing gives frames and animations, at resolution %d',
    async (resolution) => {
      const src = `grid@${resolution}x.png`;
      const { game, show, draw, box, play } = await artGame({
        files: { [src]: await spacedSheet(resolution) },
      });
      const grid = { width: 4, height: 4, margin: 1, spacing: 2, animations: { blink: [3, 0, 0] } };
      game.assets.add({
        hero: { src, data: { grid } },
        three: { src, data: { grid: { ...grid, count: 3, animations: {} } } },
      });
      await game.assets.load(['hero', 'three']);
      show('hero:2');
      expect([colorsIn(draw()), box()]).toEqual([
        [0, 0x0000ff],
        [30, 30, 4, 4],
      ]);
      expect(play({ name: 'hero:blink', rate: 10 }, 4)).toBe('yrry');
      expect(play({ name: 'hero', rate: 10 }, 5)).toBe('rgbyr');
      expect(play({ name: 'three', rate: 10 }, 4)).toBe('rgbr');
    },
  );

  test.each([
    [{ width: 8 }, 'data.grid.height is undefined'],
    [{ width: 32, height: 8 }, 'data.grid.width is 32; it must be a number from 1 to 24'],
    [{ width: 8, height: 8, padding: 1 }, 'no option "padding"'],
    [{ width: 8, height: 8, animations: { run: [3] } }, 'no frame "3", which its animation "run" uses'],
    [8, 'needs data.grid to be { width, height }'],
  ])('of %j is refused', async (grid, message) => {
    const { game } = await artGame();
    game.assets.add({ hero: { src: 'rgb.png', data: { grid } } });
    await expect(game.assets.load('hero')).rejects.toThrow(message);
  });
});

test('a faulty atlas is refused with the place', async () => {
  const files = {
    'open.xml': xml('<SubTexture name="a">'),
    'word.xml': xml('<SubTexture name="a" x="0" y="0" width="8px" height="8"/>'),
    'bare.xml': '<TextureAtlas/>',
    'page.json': { textures: [{ image: 'rgb.png', frames: [rectangle(0)] }, { image: 'ycm.png' }] },
    'other.xml': '<level/>',
  };
  const { game } = await artGame({ files });
  const causes = [
    /not well-formed.*line 3/,
    /width of "a", not "8px"/,
    /where its image is/,
    /textures\[1\]/,
  ];
  for (const [i, cause] of causes.entries())
    await expect(game.assets.load(Object.keys(files)[i])).rejects.toThrow(cause);
  await game.assets.load('other.xml');
  expect(game.assets.get('other.xml')).toBe('<level/>');
});

test('with pixelArt, images are not smoothed, whenever they loaded, unless their asset asks', async () => {
  const manifest = { bundles: [{ name: 'first', assets: { early: 'rgb.png' } }] };
  const { game, world, sprite, show, draw } = await artGame({ pixelArt: true, manifest, preload: 'first' });
  world.add(sprite, Scale({ x: 2.3, y: 2.3 }));
  const colorsOf = (name: string) => {
    show(name);
    return colorsIn(draw()).length;
  };
  expect(colorsOf('early')).toBe(4);
  game.assets.add({ late: 'ycm.png', painted: { src: 'rgb.png', data: { scaleMode: 'linear' } } });
  await game.assets.load(['late', 'painted']);
  expect(colorsOf('late')).toBe(4);
  expect(colorsOf('painted')).toBeGreaterThan(4);
});
