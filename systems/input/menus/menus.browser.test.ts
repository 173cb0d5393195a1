import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { createRuntime } from '../../../src/index.ts';
import { defineActions, input, menus } from '../index.ts';

const Controls = defineActions('MenuTestControls', { fire: 'button', thrust: 'button' });
const [SOUTH, EAST, START, DOWN, RIGHT] = [0, 1, 9, 13, 15];

const PAGE = `
  <section id="main" hidden style="display: grid; grid-template-columns: 100px 100px">
    <button id="play">Play</button> <button id="more">More</button>
    <button id="load">Load</button> <button id="quit">Quit</button>
    <button disabled>Off</button> <button style="visibility: hidden">Unseen</button>
  </section>
  <form id="options" hidden onsubmit="return false" style="display: grid">
    <input id="name" value="Old" /> <input id="volume" type="range" min="0" max="3" value="1" />
    <select id="size"><option>S</option><option disabled>M</option><option>L</option></select>
    <input id="music" type="checkbox" /> <button id="done">Done</button>
  </form>
  <input id="outside" />`;

async function menuGame(options = undefined) {
  const root = Object.assign(document.createElement('div'), { innerHTML: PAGE });
  document.body.append(root);
  const buttons = Array.from({ length: 17 }, () => ({ value: 0 }));
  const pad = { connected: true, mapping: 'standard', axes: [0, 0, 0, 0], buttons };
  vi.spyOn(navigator, 'getGamepads').mockReturnValue([pad]);
  let time = 1000;
  vi.spyOn(performance, 'now').mockImplementation(() => time);
  const bindings = { fire: ['Space', 'PadSouth'], thrust: ['KeyW'] };
  const game = await createRuntime({
    plugins: [
      input(Controls, bindings, { menu: { pause: ['Escape', 'PadStart', 'PadEast'] } }),
      menus(options),
    ],
  });
  onTestFinished(async () => {
    await game.destroy();
    root.remove();
    vi.restoreAllMocks();
  });
  const log = [];
  const $ = (id) => document.getElementById(id);
  root.addEventListener('click', ({ target }) => log.push(target.id));
  $('play').onclick = () => game.menus.hide();
  game.ticker.add({
    name: 'note',
    step: ({ world }) => void (Controls.read(world).fire.pressed && log.push('fire')),
    frame: () => void (game.input.menu.pause.pressed && log.push('pause')),
  });
  const wait = (milliseconds = 40) => {
    for (const end = time + milliseconds; time < end; time += 20) game.frame(time);
  };
  const keys = async (text) => {
    await userEvent.keyboard(text);
    wait();
    return document.activeElement.id;
  };
  const push = (...pushed) => {
    for (const button of pushed) {
      for (const value of [1, 0]) {
        buttons[button].value = value;
        wait();
      }
    }
    return document.activeElement.id;
  };
  wait();
  return { game, $, log, pad, wait, keys, push };
}

test('arrows move to the nearest control, round the ends, past those that cannot be used', async () => {
  const { game, $, keys } = await menuGame();
  game.menus.show($('main'));
  const visited = [document.activeElement.id];
  for (const key of ['{ArrowDown}', 'd', '{ArrowUp}', '{ArrowLeft}', '{ArrowUp}', '{ArrowDown}']) {
    visited.push(await keys(key));
  }
  expect(visited).toEqual(['play', 'load', 'quit', 'more', 'play', 'quit', 'play']);
  game.menus.hide();
  $('quit').dataset.first = '';
  game.menus.show($('main'));
  expect(document.activeElement.id).toBe('quit');
});

test('the key or button that confirms does not fire, however long it is held, and the next press does', async () => {
  const { game, $, log, pad, wait, keys, push } = await menuGame();
  game.menus.show($('main'));
  await keys('[Space>3]');
  await keys('[/Space]');
  expect([game.menus.current, $('main').hidden, log.splice(0)]).toEqual([undefined, true, ['play']]);
  await keys('[Space]');
  expect(log.splice(0)).toEqual(['fire']);

  wait(600);
  game.menus.show($('main'));
  pad.buttons[SOUTH].value = 1;
  wait(600);
  expect(log.splice(0)).toEqual(['play']);
  pad.buttons[SOUTH].value = 0;
  wait();
  push(SOUTH);
  expect(log).toEqual(['fire']);
});

test('going back does not also pause, and without onBack the game keeps that press', async () => {
  const { game, $, log, keys, push } = await menuGame();
  for (const back of [() => keys('{Escape}'), () => push(EAST)]) {
    game.menus.show($('main'), { onBack: game.menus.hide });
    await back();
    expect([game.menus.current, log]).toEqual([undefined, []]);
    game.menus.show($('main'));
    await back();
    expect(log.splice(0)).toEqual(['pause']);
  }
});

test('a player who is still playing when a menu opens types nothing and presses nothing', async () => {
  const { game, $, log, wait, keys, push } = await menuGame();
  await keys('w');
  game.menus.show($('options'));
  for (let round = 0; round < 3; round++) {
    await keys('w[Space]');
    wait(300);
  }
  push(SOUTH);
  expect([$('name').value, log]).toEqual(['Old', []]);
  wait(500);
  await keys('w a');
  expect($('name').value).toBe('w a');

  // One who has paused on purpose need not wait.
  game.menus.hide();
  push(SOUTH, START);
  game.menus.show($('main'));
  push(SOUTH);
  expect(log).toEqual(['fire', 'pause', 'play']);
});

test('fields, sliders, lists and boxes work by keyboard and by gamepad', async () => {
  const { game, $, log, keys, push } = await menuGame();
  const changes = [];
  $('options').onchange = ({ target }) => changes.push(`${target.id} ${target.value}`);
  game.menus.show($('options'));
  expect(await keys('Ada{ArrowLeft}s{Enter}')).toBe('name');
  await keys('{Escape}{ArrowRight}');
  push(RIGHT, DOWN, RIGHT, SOUTH, DOWN, SOUTH);
  expect(changes).toEqual(['name Adsa', 'volume 2', 'volume 3', 'size L', 'size S', 'music on']);
  expect(log).toEqual(['done', 'music']);

  game.menus.show($('main'));
  game.menus.show($('options'));
  expect([document.activeElement.id, $('main').hidden]).toEqual(['volume', true]);
  await keys('{ArrowDown}');
  expect(game.input.device).toBe('keyboard');
  $('outside').focus();
  await keys('was d');
  expect($('outside').value).toBe('was d');
});

test('a stick that wavers moves once, and repeats while it is held', async () => {
  const { game, $, pad, wait } = await menuGame();
  game.menus.show($('main'));
  for (const tilt of [0.65, 0.57, 0.65, 0.57, 0.9]) {
    pad.axes[1] = tilt;
    wait();
  }
  expect(document.activeElement.id).toBe('load');
  wait(260);
  expect(document.activeElement.id).toBe('quit');
});

test('bindings replace the defaults of their actions, a capture comes first, and bad input is refused', async () => {
  const { game, $, log, keys } = await menuGame({ bindings: { confirm: ['KeyS'] } });
  game.menus.show($('main'));
  const captured = game.input.capture();
  expect(await keys('{ArrowDown}')).toBe('play');
  expect(await captured).toBe('ArrowDown');
  await keys('s');
  expect(log).toEqual(['play']);

  expect(() => menus({ bindings: { accept: ['Enter'] } })).toThrow('confirm');
  expect(() => game.menus.show(null)).toThrow('takes the HTML element');
  expect([game.menus.current, game.input.enabled]).toEqual([undefined, true]);
});
