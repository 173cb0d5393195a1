import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, describe, expect, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';

const lib = { entry: join(import.meta.dirname, 'page.ts'), name: 'rig', formats: ['iife'] };
const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { write: false, lib } });
const browser = await launchBrowser();
afterAll(() => browser.close());
const { page, errors } = await openPage(browser, 'about:blank', { viewport: { width: 390, height: 700 } });
const devTools = await page.context().newCDPSession(page);
const { keyboard, mouse } = page;
await page.addScriptTag({ content: output[0].code });

const BODY = `<main style="position: fixed; left: 20px; top: 200px; width: 300px; height: 200px"></main>
  <input> <p contenteditable>-</p> <button onclick="log.push('click')">Go</button> <iframe></iframe>`;
const run = (code) => page.evaluate(code);
const frame = (steps = 1) => run(`frame(${steps})`);
const logAfter = (steps) => run(`frame(${steps}), log.splice(0)`);

/** A test with a new game on a new body. */
const scenario = (name, body) =>
  test(name, async () => {
    await page.evaluate(async (html) => {
      await window.game?.destroy();
      document.body.innerHTML = html;
      window.onkeydown = null;
      Object.assign(window, await rig.start());
    }, BODY);
    await body();
    expect(errors).toEqual([]);
  });

describe('keyboard', () => {
  for (const steps of [0, 1, 3]) {
    scenario(`a tap inside a frame of ${steps} steps is exactly one press`, async () => {
      await keyboard.press('Space');
      expect(await run(`frame(${steps}), [game.tick, game.input.read().fire.pressed]`)).toEqual([
        steps,
        true,
      ]);
      expect(await logAfter(4)).toEqual(['press', 'release']);
    });
  }

  scenario('two taps between steps are two presses, and a tap on an axis moves it for one step', async () => {
    for (const key of ['Space', 'Space', 'a']) await keyboard.press(key);
    expect([(await frame()).turn, (await frame()).turn]).toEqual([-1, 0]);
    expect(await logAfter(4)).toEqual(['press', 'release', 'press', 'release']);
  });

  scenario('an action is held while any of its keys is, and only changes are sent', async () => {
    for (const key of ['Space', 'Space', 'f']) await keyboard.down(key);
    await keyboard.up('Space');
    expect(await logAfter(4)).toEqual(['press']);
    await keyboard.up('f');
    expect(await logAfter(4)).toEqual(['release']);
    expect(await run('sent.length')).toBe(2);
  });

  scenario('keys count by their place, whatever the layout prints on them', async () => {
    await devTools.send('Input.dispatchKeyEvent', { type: 'keyDown', code: 'KeyW', key: 'z' });
    expect((await frame()).thrust.held).toBe(true);
  });

  scenario('each local player has their own keys', async () => {
    await keyboard.press('Enter');
    expect(await logAfter(1)).toEqual([]);
    expect(await run('sent')).toMatchObject([{ player: 1, fire: true }]);
  });

  scenario('a key held while the window loses focus is released once', async () => {
    await keyboard.down('Space');
    await frame();
    await page.frames()[1].evaluate(() => window.focus());
    expect(await logAfter(3)).toEqual(['press', 'release']);
    await run('window.focus()');
    await keyboard.down('Space');
    await keyboard.up('Space');
    expect(await logAfter(3)).toEqual([]);
  });

  scenario('typing in a field does not steer, and entering one lets go', async () => {
    await keyboard.down('w');
    await frame();
    for (const field of ['input', 'p']) {
      await page.focus(field);
      await keyboard.type('a fad');
    }
    expect(await frame()).toMatchObject({ turn: 0, thrust: { released: true }, fire: { held: false } });
    expect(await page.inputValue('input')).toBe('a fad');
    await keyboard.up('w');
  });

  scenario('a focused button keeps Space, and leaves the other keys to the game', async () => {
    await page.focus('button');
    await keyboard.press('Space');
    await keyboard.press('d');
    expect((await frame()).turn).toBe(1);
    expect(await logAfter(1)).toEqual(['click']);
  });

  scenario('the browser keeps its shortcuts and every unbound key', async () => {
    await run('window.onkeydown = (event) => void (event.defaultPrevented && log.push(event.code))');
    for (const keys of ['Control+f', 'Meta+f', 'Alt+f', 'x', 'd']) await keyboard.press(keys);
    expect(await logAfter(2)).toEqual(['KeyD']);
  });

  scenario('a game that fires with Control still steers meanwhile', async () => {
    await run("game.input.bind('fire', ['ControlLeft'])");
    await keyboard.press('Control+d');
    expect(await frame()).toMatchObject({ turn: 1, fire: { pressed: true } });
  });
});

describe('time', () => {
  scenario('while paused the menu works, taps are dropped, and what is held counts on resuming', async () => {
    await run('game.ticker.paused = true');
    for (const key of ['Space', 'p']) await keyboard.press(key);
    await keyboard.down('d');
    expect(await logAfter(1)).toEqual(['pause']);
    await run('game.ticker.paused = false');
    expect((await frame(2)).turn).toBe(1);
    expect(await run('[log, sent.length]')).toEqual([[], 1]);
    await keyboard.up('d');
  });

  for (const restore of ['game.load(bytes)', 'game.rollback(point)']) {
    scenario(`after ${restore} the world follows the keys as they are now`, async () => {
      await keyboard.down('a');
      await run('frame(), bytes = game.save(), point = game.checkpoint(), 0');
      await keyboard.up('a');
      await keyboard.down('w');
      await run(`frame(), ${restore}, game.rerun(2)`);
      expect(await run('rig.Controls.read(game.world).turn')).toBe(-1);
      expect(await frame(2)).toMatchObject({ turn: 0, thrust: { held: true } });
      await keyboard.up('w');
    });
  }

  scenario('a replay ignores the keys, which count again when it closes', async () => {
    await run('game.replay.record()');
    await keyboard.down('a');
    await frame(4);
    await run('game.replay.export().then((file) => game.replay.play(file)).then(() => 0)');
    await keyboard.up('a');
    await keyboard.down('d');
    expect((await frame(3)).turn).toBe(-1);
    expect(await run('game.replay.playback.divergence')).toBeUndefined();
    await run('game.replay.playback.close()');
    expect((await frame(2)).turn).toBe(1);
    await keyboard.up('d');
  });

  scenario('a bot plays while input is disabled, and enabling it takes over', async () => {
    await run('game.input.enabled = false, frame(), game.send(rig.Controls({ turn: 1 }))');
    await keyboard.press('Space');
    expect((await frame(3)).turn).toBe(1);
    await run('game.send(rig.Controls({ turn: -1 })), game.input.enabled = true');
    expect((await frame()).turn).toBe(0);
    expect(await logAfter(1)).toEqual([]);
  });

  scenario('removing the plugin lets go, and leaves nothing on the page', async () => {
    await keyboard.down('Space');
    await run("frame(), game.removePlugin('input')");
    await keyboard.up('Space');
    await keyboard.press('Space');
    expect(await run('game.step(3), log')).toEqual(['press', 'release']);
    expect(await page.locator('bolide-touch').count()).toBe(0);
  });
});

describe('rebinding', () => {
  scenario(
    'a captured key triggers nothing, not even the focused button, and can then be bound',
    async () => {
      await page.focus('button');
      await run('captured = game.input.capture(), 0');
      await keyboard.press('Space');
      expect([await run('captured'), await logAfter(2)]).toEqual(['Space', []]);
      await run(
        "document.activeElement.blur(), game.input.bind('thrust', ['Space']), game.input.bind('fire', [])",
      );
      await keyboard.press('Space');
      expect(await frame()).toMatchObject({ thrust: { pressed: true }, fire: { pressed: false } });
    },
  );

  scenario('Escape, a signal or another capture ends a capture with nothing', async () => {
    await run('all = [game.input.capture(), game.input.capture()], 0');
    await keyboard.press('Escape');
    const results = await run('Promise.all([...all, game.input.capture(AbortSignal.timeout(1))])');
    expect(results).toEqual([undefined, undefined, undefined]);
  });

  scenario('stored bindings come back over the defaults, and bad ones change nothing', async () => {
    const before = await run('JSON.parse(JSON.stringify(game.input.bindings))');
    const store = (bindings) => run(`game.input.bindings = ${JSON.stringify(bindings)}`);
    await expect(store({ players: [{ thrust: ['KeyX'] }], menu: { pause: [7] } })).rejects.toThrow('"pause"');
    await expect(store(null)).rejects.toThrow('{ players, menu }');
    expect(await run('game.input.bindings')).toEqual(before);
    await store({ players: [{ fire: ['KeyX'], gone: ['KeyG'] }] });
    await keyboard.press('x');
    expect(await logAfter(2)).toEqual(['press', 'release']);
    await store(before);
    expect(await run('game.input.bindings')).toEqual(before);
  });
});

describe('pointer and touch', () => {
  const touch = (type, ...touchPoints) => devTools.send('Input.dispatchTouchEvent', { type, touchPoints });
  const centreOf = async (selector, id) => {
    const { x, y, width, height } = await page.locator(selector).boundingBox();
    return { x: x + width / 2, y: y + height / 2, id };
  };
  const reveal = async () => {
    await touch('touchStart', { x: 350, y: 450 });
    await touch('touchEnd');
    await frame();
  };

  scenario('the pointer presses and aims on its surface only, and lets go anywhere', async () => {
    await run("game.input.bind('aim', ['Pointer'])");
    await mouse.click(350, 450);
    expect(await logAfter(1)).toEqual([]);
    await mouse.move(50, 240);
    await mouse.down();
    expect((await frame()).aim).toEqual({ x: 30, y: 40 });
    await mouse.move(350, 450);
    await mouse.up();
    expect(await logAfter(1)).toEqual(['press', 'release']);
  });

  scenario('the controls show on a touch, with labels as text, and go on a key', async () => {
    expect(await page.isVisible('[part=stick]')).toBe(false);
    await reveal();
    expect(await page.getByText('<b>').isVisible()).toBe(true);
    await keyboard.press('d');
    await frame();
    expect(await page.isVisible('[part=stick]')).toBe(false);
  });

  scenario('one finger steers while another fires, and a cancelled touch lets go', async () => {
    await reveal();
    const [stick, fire] = [await centreOf('[part=stick]', 0), await centreOf('[data-action=fire]', 1)];
    await touch('touchStart', stick);
    expect((await frame()).turn).toBe(0);
    await touch('touchMove', { ...stick, x: stick.x + 120 });
    await touch('touchStart', { ...stick, x: stick.x + 120 }, fire);
    expect(await frame()).toMatchObject({ turn: 1, thrust: { held: false }, fire: { pressed: true } });
    await touch('touchMove', { ...stick, y: stick.y - 60 }, fire);
    await touch('touchEnd', fire);
    expect(await frame()).toMatchObject({ turn: 0, thrust: { held: true }, fire: { released: true } });
    await touch('touchCancel');
    expect((await frame()).thrust.released).toBe(true);
  });

  scenario('a tap on a button is one press, in play and in the menu', async () => {
    await reveal();
    for (const action of ['fire', 'pause']) {
      await touch('touchStart', await centreOf(`[data-action=${action}]`, 0));
      await touch('touchEnd');
    }
    expect(await logAfter(3)).toEqual(['press', 'release', 'pause']);
  });

  scenario('a second finger on a held button presses it again', async () => {
    await reveal();
    const first = await centreOf('[data-action=fire]', 0);
    await touch('touchStart', first);
    await frame();
    await touch('touchStart', first, { ...first, x: first.x + 20, id: 1 });
    await touch('touchEnd');
    expect(await logAfter(4)).toEqual(['press', 'release', 'press', 'release']);
  });

  scenario('the stick and the aim turn with a page that CSS turns', async () => {
    await run(
      "document.body.style.cssText = 'height: 680px; rotate: 180deg', game.input.bind('aim', ['Pointer'])",
    );
    await touch('touchStart', { x: 20, y: 20 });
    await touch('touchEnd');
    await frame();
    const { x, y, width, height } = await page.locator('main').boundingBox();
    await touch('touchStart', { x: x + width - 30, y: y + height - 40 });
    await touch('touchEnd');
    const { aim } = await frame();
    const stick = await centreOf('[part=stick]', 0);
    await touch('touchStart', { ...stick, x: stick.x - 60 });
    const { turn } = await frame();
    await touch('touchEnd');
    await run("document.body.style.cssText = ''");
    expect([aim, turn]).toEqual([{ x: 30, y: 40 }, 1]);
  });

  scenario('the controls work while an element is in full screen', async () => {
    await run(
      "document.querySelector('main').requestFullscreen().then(() => new Promise(requestAnimationFrame))",
    );
    await reveal();
    await logAfter(3);
    await touch('touchStart', await centreOf('[data-action=pause]', 0));
    await touch('touchEnd');
    await run('document.exitFullscreen()');
    expect(await logAfter(3)).toEqual(['pause']);
  });

  scenario('the controls keep clear of the safe area', async () => {
    await devTools.send('Emulation.setSafeAreaInsetsOverride', { insets: { left: 60, bottom: 50 } });
    await reveal();
    const { x, y, height } = await page.locator('[part=stick]').boundingBox();
    expect(x).toBeGreaterThanOrEqual(60);
    expect(y + height).toBeLessThanOrEqual(650.5);
  });
});
