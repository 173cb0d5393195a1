import { join } from 'node:path';
import { PNG } from 'pngjs';
import { build } from 'vite';
import { afterAll, describe, expect, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';

const lib = { entry: join(import.meta.dirname, 'canvas-page.ts'), name: 'rig', formats: ['iife'] };
const [{ output }] = await build({
  configFile: false,
  logLevel: 'error',
  build: { write: false, minify: false, lib },
});
const browser = await launchBrowser();
afterAll(() => browser.close());
const { page, errors } = await openPage(browser, 'about:blank', { viewport: { width: 900, height: 500 } });
const devTools = await page.context().newCDPSession(page);
const { keyboard, mouse } = page;
await page.addScriptTag({ content: output[0].code });

const run = (code) => page.evaluate(code);
const take = (steps = 3) => run(`take(${steps})`);
const touch = (type, ...touchPoints) => devTools.send('Input.dispatchTouchEvent', { type, touchPoints });
const typesOf = (actions) => actions.map(({ type }) => type).join(' ');
const near = (x, y) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });

/** A test with a new game at the top left of a new body. `beside` is more HTML, in the same tree as the canvas. */
const scenario = (name, { isClosed = false, beside = '', options = {} }, body) =>
  test(name, async () => {
    await mouse.move(890, 490);
    await page.evaluate(
      async ([isClosed, beside, options]) => {
        if (document.fullscreenElement) await document.exitFullscreen();
        await window.game?.destroy();
        document.documentElement.style.cssText = '';
        document.body.style.cssText = 'margin: 0';
        document.body.innerHTML = '<main></main>';
        const main = document.querySelector('main');
        window.tree = isClosed ? main.attachShadow({ mode: 'closed' }) : main;
        tree.innerHTML = `<div style="width: 400px"></div>${beside}`;
        Object.assign(window, await rig.start(tree.firstChild, options));
      },
      [isClosed, beside, options],
    );
    await body();
    expect(errors).toEqual([]);
  });

/** The middle of the pixels of one colour, on the real screen. */
async function findOnScreen(isWanted) {
  const { data, width } = PNG.sync.read(await page.screenshot());
  const [xs, ys] = [[], []];
  for (let at = 0; at < data.length / 4; at++) {
    if (!isWanted(data[at * 4], data[at * 4 + 1], data[at * 4 + 2])) continue;
    xs.push((at % width) + 0.5);
    ys.push(Math.floor(at / width) + 0.5);
  }
  const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
  return { x: mean(xs), y: mean(ys) };
}
const findDot = () => findOnScreen((red, green, blue) => red > 127 && green < 30 && blue < 30);

describe('a click on the dot, wherever CSS shows it, is at (50, 50)', () => {
  const style = (css, of = 'canvas') => `${of}.style.cssText += ';${css}'`;
  const parent = 'canvas.parentNode';
  const CASES = {
    'in full screen': 'canvas.requestFullscreen()',
    'with borders and padding': style(
      'border: solid blue; border-width: 9px 0 3px 31px; padding: 20px 5% 0 7px',
    ),
    'contained at a position': style('width: 700px; object-fit: contain; object-position: right 30px top 0'),
    'covering its box': style('width: 280px; height: 220px; object-fit: cover'),
    'at its natural size': style('width: 500px; height: 300px; object-fit: none; box-sizing: border-box'),
    'scaled down': style('width: 250px; height: 400px; object-fit: scale-down; padding: 11px'),
    'mirrored and stretched': style('scale: -1 1.5; translate: 100px 80px'),
    'under a turned, skewed parent': style(
      'transform: translate(200px, 150px) rotate(100deg) skewX(15deg)',
      parent,
    ),
    'in perspective': `${style('perspective: 500px', parent)}, ${style('margin: 90px; rotate: 1 2 0 40deg')}`,
    zoomed: `${style('zoom: 1.5', 'document.documentElement')}, ${style('zoom: 0.8; border: 20px solid blue')}`,
    'zoomed in perspective': style(
      'zoom: 1.5; margin: 40px; border: 8px solid; transform: perspective(400px) rotateY(30deg)',
    ),
    'on a scrolled page': `${style('margin: 700px 0 900px')}, scrollTo(0, 650)`,
  };
  for (const [name, setUp] of Object.entries(CASES)) {
    scenario(name, {}, async () => {
      await run(setUp);
      const { x, y } = await findDot();
      await mouse.click(x, y);
      const { presses, dot, pixi } = await take();
      expect(presses).toEqual([near(50, 50)]);
      expect(dot.find(({ type }) => type === 'click')).toMatchObject(near(50, 50));
      expect(pixi).toEqual([near(50, 50)]);
    });
  }

  scenario('for the inspector too, which outlines it there', { isClosed: true }, async () => {
    await run(`${CASES.zoomed}, ${style('padding: 30px; rotate: 20deg')}, game.inspector.open()`);
    await run("document.querySelector('bolide-inspector').shadowRoot.querySelector('aside').hidden = true");
    const { x, y } = await findDot();
    await mouse.click(x, y);
    expect([await run('game.inspector.selected === dot'), (await take()).actions]).toEqual([true, []]);
    const outline = await findOnScreen((red, green, blue) => red > 200 && green > 190 && blue < 100);
    expect(Math.hypot(outline.x - x, outline.y - y)).toBeLessThan(1);
  });
});

scenario('a canvas that moves under a still mouse changes the aim and the hover together', {}, async () => {
  await mouse.move(150, 50);
  await take();
  await run("canvas.style.paddingLeft = '100px'");
  expect((await take()).aim).toEqual({ x: 50, y: 50 });
  expect(await run('[game.pointer.primary.world, game.pointer.primary.entity === dot]')).toEqual([
    { x: 50, y: 50 },
    true,
  ]);
});

describe('in a closed shadow root', () => {
  scenario('the mouse and a finger click, aim and drag out', { isClosed: true }, async () => {
    await mouse.click(50, 50);
    const clicked = await take();
    expect([clicked.presses, typesOf(clicked.dot)]).toEqual([[{ x: 50, y: 50 }], 'over down up click']);
    await mouse.down();
    await take();
    await mouse.move(500, 300);
    await mouse.up();
    const dragged = await take();
    expect([dragged.aim, typesOf(dragged.dot)]).toEqual([{ x: 500, y: 300 }, 'out move upOutside']);
    await touch('touchStart', { x: 50, y: 50 });
    await touch('touchEnd');
    const tapped = await take();
    expect([tapped.actions, typesOf(tapped.dot)]).toEqual([['+fire', '-fire'], 'over down up click out']);
  });

  scenario('a field beside the canvas gets its keys', { isClosed: true, beside: '<input>' }, async () => {
    await run('tree.lastChild.focus()');
    await keyboard.type('s`');
    expect([await run('tree.lastChild.value'), (await take()).actions]).toEqual(['s`', []]);
  });
});

describe('presses', () => {
  scenario('a finger that taps while another rests is a second press, aimed at the tap', {}, async () => {
    const [resting, tapping] = [
      { x: 200, y: 150, id: 0 },
      { x: 100, y: 20, id: 1 },
    ];
    await touch('touchStart', resting);
    expect((await take()).presses).toEqual([{ x: 200, y: 150 }]);
    await touch('touchStart', resting, tapping);
    await touch('touchEnd', tapping);
    await touch('touchMove', { ...resting, x: 230 });
    await run('new Promise(requestAnimationFrame)');
    const told = await take();
    await touch('touchEnd');
    expect(told).toMatchObject({
      actions: ['-fire', '+fire'],
      presses: [{ x: 100, y: 20 }],
      aim: { x: 230 },
    });
    expect((await take()).actions).toEqual(['-fire']);
  });

  scenario('two clicks between steps each aim at their own place', {}, async () => {
    await mouse.click(10, 20);
    await mouse.click(200, 100);
    expect((await take(4)).presses).toEqual([
      { x: 10, y: 20 },
      { x: 200, y: 100 },
    ]);
  });

  // The browser's menu takes the release, so the page sees none.
  const send = (type, x, rest) => devTools.send('Input.dispatchMouseEvent', { type, x, y: 50, ...rest });

  scenario("the browser's menu cancels every button, and nothing is dragged afterwards", {}, async () => {
    await send('mousePressed', 50, { button: 'left', buttons: 1, clickCount: 1 });
    await take();
    await send('mousePressed', 50, { button: 'right', buttons: 3, clickCount: 1 });
    const opened = await take();
    expect([opened.actions, typesOf(opened.dot)]).toEqual([['-fire'], 'down cancel cancel out']);
    await send('mouseMoved', 200, { buttons: 0 });
    expect([(await take()).dot, await run('game.pointer.primary.isDown')]).toEqual([[], false]);
  });

  scenario('a right click is a click when the page prevents the menu', {}, async () => {
    await run('canvas.oncontextmenu = (event) => event.preventDefault()');
    await mouse.click(50, 50, { button: 'right' });
    expect(typesOf((await take()).dot)).toBe('over down up click');
  });

  scenario('a release that the page never sees cancels the press at the next move', {}, async () => {
    await send('mousePressed', 50, { button: 'middle', buttons: 4, clickCount: 1 });
    await take();
    await send('mouseMoved', 200, { buttons: 0 });
    const { actions, dot } = await take();
    expect([actions, typesOf(dot)]).toEqual([['-shield'], 'cancel out']);
  });

  scenario('a drag that the browser takes over is cancelled', {}, async () => {
    await run('canvas.draggable = true');
    await mouse.move(50, 50);
    await mouse.down();
    await mouse.move(120, 50, { steps: 4 });
    const { dot } = await take();
    await mouse.up();
    expect(typesOf(dot)).toContain('cancel');
  });
});

scenario(
  'the aim and a drag pass over a camera that does not aim, which can still be clicked',
  {},
  async () => {
    await run(`{
    const { Camera, Position, Viewport } = rig.components;
    const corner = Viewport({ x: 0.5, width: 0.5, height: 0.5 });
    game.world.spawn(Camera(), Position({ x: 150, y: 100 }));
    game.world.spawn(Camera({ order: 1, background: 0, aims: false }), Position({ x: 50, y: 50 }), corner);
    take();
  }`);
    await mouse.move(50, 50);
    await mouse.down();
    await mouse.move(225, 50);
    const { aim, dot } = await take();
    expect([aim, dot.at(-1)]).toMatchObject([{ x: 225 }, { type: 'move', x: 225 }]);
    await mouse.up();
    await take();
    await mouse.click(225, 50);
    expect(await take()).toMatchObject({
      aim: { x: 225 },
      dot: [{ x: 50 }, { x: 50 }, { type: 'click', x: 50 }],
    });
  },
);

describe('keys', () => {
  const list = (attributes, item = '') =>
    `<ul id="list" ${attributes} style="height: 80px; margin: 0; overflow: auto">${`<li ${item}>item</li>`.repeat(40)}</ul>`;
  const LISTS = {
    'has the focus': [list('tabindex=0'), () => page.focus('ul')],
    'has the focus on an item': [list('', 'tabindex=-1'), () => page.focus('li')],
    'was clicked': [list(''), () => page.click('li')],
  };
  for (const [name, [beside, enter]] of Object.entries(LISTS)) {
    scenario(`a list that ${name} scrolls, until the game is clicked`, { beside }, async () => {
      await enter();
      await keyboard.press('ArrowDown');
      expect((await take()).actions).toEqual([]);
      await expect.poll(() => run('list.scrollTop')).toBeGreaterThan(0);
      await keyboard.press('s');
      expect((await take()).actions).toEqual(['+duck', '-duck']);
      await mouse.click(200, 100);
      await take();
      await keyboard.press('ArrowDown');
      expect((await take()).actions).toEqual(['+duck', '-duck']);
    });
  }

  scenario(
    "a widget keeps its keys, but for those of the game's menu",
    { beside: '<p role=slider tabindex=0>-' },
    async () => {
      await page.focus('p');
      for (const key of ['ArrowDown', 'ArrowUp']) await keyboard.press(key);
      expect((await take()).actions).toEqual(['up']);
    },
  );

  scenario('a scrolling box around the game leaves the keys to the game', {}, async () => {
    await run("tree.style.cssText = 'height: 100px; overflow: auto', tree.tabIndex = 0, tree.focus()");
    await keyboard.press('ArrowDown');
    expect((await take()).actions).toEqual(['+duck', '-duck']);
  });

  scenario('a key is labelled as it is marked, once it has been pressed', {}, async () => {
    const typed = { KeyW: 'z', KeyM: ',', Semicolon: 'm', Digit1: '&', Minus: 'ß', KeyF: 'а', KeyG: 'Dead' };
    for (const [code, key] of Object.entries(typed)) {
      for (const type of ['keyDown', 'keyUp'])
        await devTools.send('Input.dispatchKeyEvent', { type, code, key });
    }
    await keyboard.press('Shift+Period');
    const labels = await run(`${JSON.stringify([...Object.keys(typed), 'Period'])}.map(rig.labelOf)`);
    expect(labels).toEqual(['Z', 'Comma', 'M', '1', 'ß', 'F', 'G', 'Period']);
  });

  // A headless browser has no keyboard whose layout could be set.
  scenario('a layout that the browser tells labels the keys from the start', {}, async () => {
    await run(`(async () => {
      const getLayoutMap = async () => new Map([['KeyQ', 'a']]);
      Object.defineProperty(navigator, 'keyboard', { value: { getLayoutMap } });
      await game.destroy();
      Object.assign(window, await rig.start(tree));
    })()`);
    expect(await run("rig.labelOf('KeyQ')")).toBe('A');
  });
});

for (const options of [
  { background: 0xffffff, backgroundAlpha: 0.5 },
  { background: 'rgba(255, 255, 255, 0.5)' },
]) {
  scenario(`the page shows through ${JSON.stringify(options)}`, { options }, async () => {
    await run("document.body.style.background = 'navy'");
    const { data } = PNG.sync.read(await page.screenshot({ clip: { x: 100, y: 100, width: 1, height: 1 } }));
    for (const [channel, value] of [128, 128, 191].entries())
      expect(Math.abs(data[channel] - value)).toBeLessThanOrEqual(1);
  });
}
