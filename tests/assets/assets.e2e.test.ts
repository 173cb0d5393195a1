import { join } from 'node:path';
import type { Browser, Page } from 'playwright';
import { PNG } from 'pngjs';
import { build } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { SAVED_FORMS } from '../support/saved-forms.ts';
import { serveFiles } from './file-server.ts';

const png = (size, color = [255, 0, 0, 255]) =>
  PNG.sync.write(
    Object.assign(new PNG({ width: size, height: size }), {
      data: Buffer.alloc(size * size * 4, Buffer.from(color)),
    }),
  );
const atlas = (names, meta, animations) =>
  JSON.stringify({
    frames: Object.fromEntries(names.map((name) => [name, { frame: { x: 0, y: 0, w: 4, h: 4 } }])),
    meta,
    animations,
  });
const FONT = `info face="Tiny" size=4\r\ncommon lineHeight=4 base=4\r\npage id=0 file="a.png"\r\nchar id=65 x=0 y=0 width=4 height=4 xoffset=0 yoffset=0 xadvance=4 page=0\r\n`;

let browser: Browser;
let page: Page;
let script: string;
let server: Awaited<ReturnType<typeof serveFiles>>;
let uncaught: string[];

beforeAll(async () => {
  const lib = { entry: join(import.meta.dirname, 'page.ts'), formats: ['iife'], name: 'page' };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: { lib, write: false, minify: false },
  });
  script = output[0].code;
  browser = await launchBrowser();
  page = await browser.newPage();
  page.on('pageerror', (error) => uncaught.push(error.message));
});
afterAll(() => browser?.close());
beforeEach(async () => {
  uncaught = [];
  server = await serveFiles({
    '': '<script src="page.js"></script>',
    'page.js': script,
    'a.png': png(8),
    'b.png': png(4),
  });
  await page.goto(server.url);
});
afterEach(() => {
  server.close();
  expect(uncaught).toEqual([]);
});

test('overlapping loads share one fetch, and the last holder frees the asset', async () => {
  server.delays['a.png'] = 30;
  const result = await page.evaluate(async () => {
    const { assets } = await start();
    assets.add({ ship: 'a.png', twin: './a.png' });
    const [one, two] = await Promise.all([
      assets.load('ship'),
      assets.load(['ship', 'twin']),
      assets.bytes('ship'),
    ]);
    const texture = assets.texture('ship');
    one.release();
    one.release();
    await pause();
    const kept = !texture.destroyed && assets.texture('twin') === texture;
    two.release();
    await pause();
    return [kept, texture.destroyed, assets.texture('ship'), assets.isLoading];
  });
  expect(result).toEqual([true, true, undefined, false]);
  expect(server.requests).toEqual(['a.png']);
});

test('load, release and load again gives a live asset, however little time passes between', async () => {
  server.delays['a.png'] = 10;
  const widths = await page.evaluate(async () => {
    const { assets } = await start();
    const widths = [];
    for (const wait of [undefined, 0, 5, 60]) {
      const first = assets.hold('a.png');
      if (wait !== undefined) await pause(wait);
      first.release();
      if (wait !== undefined) await null;
      const second = await assets.load('a.png');
      await pause();
      widths.push(assets.texture('a.png').source.resource.width);
      second.release();
      await pause();
    }
    return widths;
  });
  expect(widths).toEqual([8, 8, 8, 8]);
});

test("a sprite still draws when another scene, another game and the app's Assets let go of its texture", async () => {
  const colors = await page.evaluate(async () => {
    const manifest = { bundles: ['menu', 'level'].map((name) => ({ name, assets: { ship: 'a.png' } })) };
    const other = await showing('ship', { manifest, preload: 'menu' });
    const { game, color } = await showing('ship', { manifest });
    const [menu] = await Promise.all([game.assets.loadBundle('menu'), game.assets.loadBundle('level')]);
    const own = await pixi.Assets.load({ alias: 'ship', src: 'b.png' });
    await pixi.Assets.load('a.png');
    const before = [color(), other.color()];
    menu.release();
    await Promise.all([other.game.destroy(), pixi.Assets.unload('a.png'), pause()]);
    const after = color();
    await game.destroy();
    return [...before, after, pixi.Assets.get('ship') === own && !own.destroyed];
  });
  expect(colors).toEqual(['255,0,0', '255,0,0', '255,0,0', true]);
});

test('a failing file of a bundle is named, skipped or retried', async () => {
  server.failures['b.png'] = 4;
  const result = await page.evaluate(async () => {
    const { assets } = await start();
    assets.addBundle('level', { good: 'a.png', bad: 'b.png' });
    const thrown = await failure(assets.loadBundle('level'));
    const leftOver = assets.texture('good');
    const progress = [];
    const { errors } = await assets.loadBundle('level', {
      strategy: 'skip',
      onProgress: (p) => progress.push(p),
    });
    const skipped = [errors.map((error) => error.asset), assets.texture('good').width, progress];
    let attempts = 0;
    await assets.loadBundle('level', { strategy: 'retry', retryDelay: 1, onError: () => attempts++ });
    return [thrown, leftOver, skipped, attempts, assets.texture('bad').width];
  });
  expect(result).toEqual([
    expect.stringMatching(/"bad".*b\.png answered 503/),
    undefined,
    [['bad'], 8, [0.5, 1]],
    2,
    4,
  ]);
});

test('an image is shown whatever its URL looks like', async () => {
  const svg =
    '<?xml version="1.0"?><!-- a > b --><svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="red"/></svg>';
  Object.assign(server.files, {
    'avatar/42': png(8),
    'avatar.php': png(8),
    'avatar/j.doe': png(8),
    'icon/7': svg,
  });
  server.files['sheet/1'] = atlas(['frame'], { image: '../avatar/42' });
  const colors = await page.evaluate(async () => {
    const picture = await (await fetch('a.png')).blob();
    const canvas = new OffscreenCanvas(8, 8);
    canvas.getContext('2d').drawImage(await createImageBitmap(picture), 0, 0);
    const blobOf = async (type) => URL.createObjectURL(await canvas.convertToBlob({ type }));
    const sources = [
      'avatar/42',
      'avatar.php?id=4.2',
      'icon/7',
      URL.createObjectURL(picture),
      await blobOf('image/jpeg'),
      await blobOf('image/webp'),
      { src: 'avatar/j.doe', format: 'PNG' },
      { src: URL.createObjectURL(picture), format: 'png' },
      { src: 'sheet/1', format: 'json' },
    ];
    const { game, color } = await showing('ship', {});
    const sprite = game.world.query(Sprite).first;
    const colors = [];
    for (const [index, source] of sources.entries()) {
      game.assets.add({ [index]: source });
      const hold = await game.assets.load(`${index}`);
      game.world.set(sprite, Sprite({ texture: source.format === 'json' ? 'frame' : `${index}` }));
      colors.push(color());
      hold.release();
    }
    await game.destroy();
    return colors;
  });
  expect(colors).toEqual(Array(9).fill(expect.stringMatching(/^25[3-5],[0-2],[0-2]$/)));
});

test('other files without an extension stay bytes, and a detected image is fetched once and freed', async () => {
  Object.assign(server.files, { 'level/1': '{"a":1}', 'packed.bin': png(8), 'avatar/42': png(8) });
  const result = await page.evaluate(async () => {
    const { assets } = await start();
    const names = ['./level/1', 'packed.bin', './avatar/42'];
    const hold = await assets.load(names);
    const [level, packed, avatar] = names.map((name) => assets.get(name));
    await assets.bytes('./avatar/42');
    hold.release();
    await pause(10);
    return [level instanceof Uint8Array, packed instanceof Uint8Array, avatar.destroyed];
  });
  expect([result, server.requests.length]).toEqual([[true, true, true], 3]);
});

test('a retry waits as long as the server asks, and is not made where it cannot help', async () => {
  const past = 'Mon, 01 Jan 2001 00:00:0';
  const refusals = {
    'seconds.png': [429, { 'retry-after': '2' }],
    'date.png': [503, { date: `${past}0 GMT`, 'retry-after': `${past}1 GMT` }],
    'busy.png': [429],
    'tomorrow.png': [429, { 'retry-after': '86400' }],
    'forbidden.png': [403],
  };
  Object.assign(server.refusals, refusals);
  for (const name in refusals) [server.files[name], server.failures[name]] = [png(4), 1];
  Object.assign(server.files, {
    'page.png': '<!doctype html>',
    'sheet.json': atlas(['f'], { image: 'lost.png' }),
  });
  const hopeless = ['tomorrow.png', 'forbidden.png', 'gone.png', 'page.png', 'sheet.json'];
  const waited = ['seconds.png', 'date.png', 'busy.png'];
  const outcomes = await page.evaluate(
    async (names) => {
      const { assets } = await start({ strategy: 'retry', retryDelay: 1 });
      const started = performance.now();
      return Promise.all(
        names.map((name) =>
          assets.load(name).then(
            () => performance.now() - started,
            () => 'failed',
          ),
        ),
      );
    },
    [...waited, ...hopeless],
  );
  for (const [index, least] of [2000, 1000, 1000].entries())
    expect(outcomes[index]).toBeGreaterThanOrEqual(least);
  expect(outcomes.slice(3)).toEqual(hopeless.map(() => 'failed'));
  expect(server.requests.toSorted()).toEqual([...waited, ...waited, ...hopeless, 'lost.png'].sort());
});

test('a bundle retries its flaky file and skips its missing one', async () => {
  server.failures['b.png'] = 2;
  const result = await page.evaluate(async () => {
    const { assets } = await start();
    assets.addBundle('level', { flaky: 'b.png', missing: 'gone.png' });
    const hold = await assets.loadBundle('level', { strategy: 'skip', retryCount: 3, retryDelay: 1 });
    return [assets.texture('flaky')?.width, hold.errors.map(({ asset }) => asset), hold.progress];
  });
  expect(result).toEqual([4, ['missing'], 1]);
  expect(server.requests.toSorted()).toEqual(['b.png', 'b.png', 'b.png', 'gone.png']);
});

test('each kind of failure names the asset and the cause', async () => {
  Object.assign(server.files, {
    'page.png': '<!DOCTYPE html><html></html>',
    'cut.png': png(8).subarray(0, 30),
    'wide.png': PNG.sync.write(new PNG({ width: 16_385, height: 1 })),
    'comma.json': '{"a":1,}',
    'latin.json': Buffer.from('{"é":1}', 'latin1'),
    'self.json': atlas(['f'], { image: 'self.json' }),
    'gap.json': atlas(['f'], { image: 'a.png' }, { run: ['f', 'g'] }),
    'list.json': '[]',
    'bad.fnt': 'hello',
    'binary.fnt': 'BMF\x03\x01',
    'bad.ttf': 'hello',
    'bad.svg': '<svg',
  });
  server.delays['slow.png'] = 60_000;
  const causes = {
    shipp: 'no asset has that alias',
    'gone.json': '404',
    'gone.webm': '404',
    'page.png': 'HTML page',
    'cut.png': 'corrupt',
    'wide.png': 'limit is 16384',
    'comma.json': 'not valid JSON',
    'latin.json': 'UTF-8 on line 1',
    'self.json': 'needs itself',
    'gap.json': 'no frame "g"',
    'bad.fnt': 'not a bitmap font',
    'binary.fnt': 'binary format',
    'bad.ttf': 'not a font',
    'bad.svg': 'not an SVG',
  };
  const messages = await page.evaluate(async (names) => {
    const { assets } = await start();
    const bundle = (assets) => ({ manifest: { bundles: [{ name: 'x', assets }] } });
    return Promise.all([
      ...names.map((name) => failure(assets.load(name))),
      failure(start({ manifest: 'list.json' })),
      failure(start(bundle([{ alias: 'ship' }]))),
      failure(start(bundle({ ship: '{a,b}'.repeat(40) }))),
      failure(start({ manifest: 'slow.png', timeoutSeconds: 0.05 })),
    ]);
  }, Object.keys(causes));
  const expected = Object.entries(causes).map(([name, cause]) => `"${name}".*${cause}`);
  expected.push(
    '"list.json".*no "bundles"',
    'assets.0. of bundle "x" needs a "src"',
    '1 to 256',
    'silent for 50',
  );
  expect(messages).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test('a manifest as AssetPack writes it loads the preferred sources, though saved as UTF-16 with odd names', async () => {
  const sized = (...paths) => paths.map((src) => ({ src, progressSize: 0.11 }));
  const assets = [
    {
      alias: ['he\u0301ro ship.png'],
      src: sized('x.webp', 'x@0.5x.png', 'héro ship@2X.PNG'),
      data: { tags: {} },
    },
    {
      alias: ['level/walk', 'walk'],
      src: sized('w-0.webp.json', 'level/w-0.png.JSON'),
      data: { tags: { tps: true } },
    },
    { alias: ['boom'], src: ['boom.ogg', 'boom.mp3'] },
    { alias: ['config'], src: 'config.json' },
  ];
  const manifest = JSON.stringify({ bundles: [{ name: 'default', assets }] }, null, 1).replaceAll(
    '\n',
    '\r\n',
  );
  Object.assign(server.files, {
    'art/manifest.json': Buffer.from(`\uFEFF${manifest}`, 'utf16le'),
    'art/héro ship@2X.PNG': png(8),
    'art/level/w-0.png.JSON': `\uFEFF${atlas(['w_10', 'w_1'], { image: 'é 0.png', related_multi_packs: ['w-1.png.json'] }, { walk: ['w_1', 'w_10'] })}`,
    'art/level/w-1.png.json': atlas(
      ['w_2'],
      { image: '/a.png', related_multi_packs: null },
      { walk: ['w_2'] },
    ),
    'art/level/é 0.png': png(8),
    'art/boom.mp3': Uint8Array.of(1, 2, 3),
    'art/config.json': '{"frames":10}',
  });
  const result = await page.evaluate(async () => {
    const { assets } = await start({
      manifest: 'art/manifest.json',
      prefer: { format: 'png', resolution: 1.5 },
    });
    const bundle = await assets.loadBundle('default');
    const found = [
      assets.texture('héro ship.png').width,
      assets.animation('walk').map((t) => t.label),
      [...(await assets.bytes('boom'))],
      assets.get('config'),
    ];
    assets.hold('w_2');
    bundle.release();
    await pause();
    return [...found, assets.texture('w_2').source.destroyed];
  });
  expect(result).toEqual([4, ['w_1', 'w_2', 'w_10'], [1, 2, 3], { frames: 10 }, false]);
  expect(server.requests).toHaveLength(8);
});

test('a manifest, an atlas, fonts and an SVG read the same however they were saved and named', async () => {
  const glyph = 'id="233" x="0" y="0" width="4" height="4" xoffset="0" yoffset="0" xadvance="5" page="0"';
  const fontLines = (face) => [
    `info face="${face}" size="4"`,
    'common lineHeight="4" base="4"',
    'page id="0" file="8 é.PNG"',
    `char ${glyph}`,
  ];
  const tags = fontLines('Pâté').map((line) => `<${line}/>`);
  const names = { atlas: 'Île 1.JSON', text: 'Été 8.FNT', xml: 'Pâté 8.XML', picture: 'Café noir.SVG' };
  const files = (prolog) => ({
    'Mon jeu.JSON': JSON.stringify({ bundles: [{ name: 'été', assets: names }] }, null, 1),
    // As macOS spells the names of files, and so of frames.
    [names.atlas]: atlas(['e\u0301toile 1'], { image: '8 é.PNG' }).replaceAll(',', ',\n'),
    [names.text]: `${fontLines('04b Été').join('\n')}\n`,
    [names.xml]: [`${prolog}<font>`, ...tags, '</font>'].join('\n'),
    [names.picture]: `${prolog}<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2">
      <style>#\\e9 { fill: lime }</style><rect id="é" width="2" height="2"/></svg>`,
  });
  // Only XML can declare a code page.
  const latin = (text) => Buffer.from(text, text.startsWith('<?xml') ? 'latin1' : 'utf8');
  const forms = { ...SAVED_FORMS, 'a declared code page': { encoding: 'ISO-8859-1', save: latin } };
  for (const [form, { encoding, save }] of Object.entries(forms)) {
    server.files[`à ${form}/8 é.PNG`] = png(8);
    for (const [name, text] of Object.entries(files(`<?xml version="1.0" encoding="${encoding}"?>\n`))) {
      server.files[`à ${form}/${name}`] = save(text);
    }
    const read = async (manifest) => {
      const game = await start({ manifest, preload: 'été' });
      const fonts = ['text', 'xml'].map((alias) => game.assets.get(alias));
      const found = [
        game.assets.texture('étoile 1').width,
        ...fonts.map(({ fontFamily, chars }) => [fontFamily, chars.é.xAdvance, chars.é.texture.source.width]),
        game.assets.texture('picture').source.resource.getContext('2d').getImageData(0, 0, 1, 1).data.join(),
      ];
      await game.destroy();
      return found;
    };
    expect
      .soft(await page.evaluate(read, `à ${form}/Mon jeu.JSON`), form)
      .toEqual([4, ['04b Été', 5, 8], ['Pâté', 5, 8], '0,255,0,255']);
  }
});

test('a manifest that was edited by hand has its mistakes named', async () => {
  Object.assign(server.files, {
    'comma.json': '{\n"bundles": [],\n}',
    'twice.json': '{"bundles": [{"name": "l’été\u00a01 ", "assets": {\n"ship": "a.png",\n"ship": "b.png"}}]}',
  });
  const messages = await page.evaluate(async () => {
    const warnings = [];
    console.warn = (warning) => warnings.push(warning);
    const { assets } = await start({ manifest: 'twice.json' });
    return [
      ...warnings,
      await failure(assets.loadBundle("l'été 1")),
      await failure(start({ manifest: 'comma.json' })),
    ];
  });
  expect(messages).toEqual([
    expect.stringContaining('twice.json, line 3 has the key "ship" a second time'),
    expect.stringContaining('differs only in case, spaces, quotes or dashes'),
    expect.stringContaining('line 3 has a } straight after a comma'),
  ]);
});

test('a name inside an atlas or a font is that of a file, whatever characters it has', async () => {
  const names = ['hero #2', '100%', 'a%20b', 'why?', 'boss: mad', '{a,b} & c+d', 'x=1'];
  for (const [index, name] of names.entries()) {
    Object.assign(server.files, {
      [`art/${name}.png`]: png(8, [index, 255, 0, 255]),
      [`art/${name}.json`]: atlas(['linked'], { image: `..\\art\\${name}.png` }),
      [`art/${index}.json`]: atlas(['own'], { image: `${name}.png`, related_multi_packs: [`${name}.json`] }),
      [`art/${index}.fnt`]: FONT.replace('a.png', `${name}.png`),
    });
  }
  const found = await page.evaluate(async (count) => {
    const { game, color } = await showing('', { basePath: 'art', searchParams: { v: 2 } });
    const found = [];
    for (let index = 0; index < count; index++) {
      const hold = await game.assets.load([`${index}.json`, `${index}.fnt`]);
      game.world.set(game.world.query(Sprite).first, Sprite({ texture: `${index}.json:linked` }));
      const { source } = game.assets.get(`${index}.fnt`).chars.A.texture;
      found.push([color(), source === game.assets.texture(`${index}.json:own`).source]);
      hold.release();
    }
    return found;
  }, names.length);
  expect(found).toEqual(names.map((_, index) => [`${index},255,0`, true]));
});

test('a background load waits for the others', async () => {
  server.files['next.json'] = atlas(['f'], { image: 'a.png' });
  server.delays['next.json'] = 50;
  await page.evaluate(async () => {
    const { assets } = await start();
    await Promise.all([assets.load('b.png', { background: true }), assets.load('next.json')]);
  });
  expect(server.requests).toEqual(['next.json', 'a.png', 'b.png']);
});

test('a bitmap font outlives its game while another uses its name, and then leaves the cache', async () => {
  server.files['tiny.FNT'] = `\uFEFF${FONT}`;
  const result = await page.evaluate(async () => {
    const [one, two] = [await start(), await start()];
    for (const game of [one, two]) await game.assets.load('tiny.FNT');
    const { source } = pixi.Cache.get('Tiny-bitmap').chars.A.texture;
    await Promise.all([one.destroy(), pause(10)]);
    const whileUsed = [source.destroyed, pixi.Cache.has('Tiny-bitmap')];
    await Promise.all([two.destroy(), pause(10)]);
    return [whileUsed, [source.destroyed, pixi.Cache.has('Tiny-bitmap')]];
  });
  expect(result).toEqual([
    [false, true],
    [true, false],
  ]);
});

test('destroying a game during start-up or a load leaves nothing waiting', async () => {
  server.delays['a.png'] = 600_000;
  const result = await page.evaluate(async () => {
    const manifest = { bundles: [{ name: 'x', assets: { ship: 'a.png' } }] };
    const plugins = [assets({ manifest, preload: 'x' })];
    const aborted = await failure(createRuntime({ plugins, signal: AbortSignal.timeout(100) }));
    const game = await start({ manifest });
    const { load } = game.assets;
    const loading = load('ship');
    await Promise.all([game.destroy(), game.destroy(), loading]);
    return [aborted, await failure(load('ship'))];
  });
  expect(result).toEqual([expect.stringMatching(/^TimeoutError/), expect.stringContaining('destroyed')]);
});
