import { expect, onTestFinished, test, vi } from 'vitest';
import { createRuntime } from '../../../src/index.ts';
import { defineActions, input } from '../index.ts';

const Controls = defineActions('Controls', { turn: 'axis', fire: 'button' });
const BINDINGS = {
  turn: { negative: ['LeftStickLeft', 'PadLeft'], positive: ['LeftStickRight', 'PadRight'] },
  fire: ['PadSouth', 'PadRightTrigger'],
};

async function start(bindings = BINDINGS) {
  const pads = [null, null, null, null];
  const standIn = vi.spyOn(navigator, 'getGamepads').mockImplementation(() => pads);
  const game = await createRuntime({
    plugins: [input(Controls, bindings, { menu: { pause: ['PadStart'] } })],
  });
  onTestFinished(() => game.destroy().then(() => standIn.mockRestore()));
  const plug = (index, mapping = 'standard') => {
    const buttons = Array.from({ length: 17 }, () => ({ value: 0 }));
    pads[index] = { index, connected: true, mapping, buttons, axes: [0, 0, 0, 0] };
    return pads[index];
  };
  const step = (player = 0) => {
    game.step();
    return Controls.read(game.world, player);
  };
  return { game, pads, plug, step, standIn };
}

test('every button and stick direction of the standard mapping has its name', async () => {
  const { game, plug, step } = await start();
  const pad = plug(0);
  const names = [];
  const push = async (target, key, value) => {
    const captured = game.input.capture();
    target[key] = value;
    step();
    target[key] = 0;
    names.push(await captured);
  };
  for (const button of pad.buttons) await push(button, 'value', 1);
  for (const axis of [0, 1, 2, 3]) for (const value of [-1, 1]) await push(pad.axes, axis, value);
  expect(names.join(' ')).toBe(
    'PadSouth PadEast PadWest PadNorth PadLeftBumper PadRightBumper PadLeftTrigger PadRightTrigger PadSelect ' +
      'PadStart LeftStickPress RightStickPress PadUp PadDown PadLeft PadRight PadHome ' +
      'LeftStickLeft LeftStickRight LeftStickUp LeftStickDown ' +
      'RightStickLeft RightStickRight RightStickUp RightStickDown',
  );
});

test('a stick rests inside its dead zone, and runs from 0 to 1 outside it', async () => {
  const { game, plug, step } = await start();
  const pad = plug(0);
  const turnAt = (x, y = 0) => {
    pad.axes = [x, y, 0, 0];
    return step().turn;
  };
  expect([turnAt(0.13, 0.13), game.input.device]).toEqual([0, 'keyboard']);
  expect([turnAt(0.3), turnAt(-0.6), turnAt(1), turnAt(-1.1), turnAt(Number.NaN)]).toEqual([
    0.125, -0.5, 1, -1, 0,
  ]);
  expect(game.input.device).toBe('gamepad');
});

test('a trigger that trembles about halfway presses once', async () => {
  const { plug, step } = await start();
  const trigger = plug(0).buttons[7];
  const pressed = [0.3, 0.52, 0.48, 0.52, 0.45, 0.1].map((value) => {
    trigger.value = value;
    return step().fire.pressed;
  });
  expect(pressed).toEqual([false, true, false, false, false, false]);
});

test('an unplugged gamepad lets go, the other keeps its player, and a new one takes the free seat', async () => {
  const { game, pads, plug, step } = await start([BINDINGS, BINDINGS]);
  plug(0, '').axes[0] = 1;
  plug(1).buttons[0].value = 1;
  plug(2).axes[0] = -1;
  expect(step(0)).toMatchObject({ turn: 0, fire: { held: true } });
  expect(step(1)).toMatchObject({ turn: -1, fire: { held: false } });
  pads[1] = null;
  expect(step(0)).toMatchObject({ turn: 0, fire: { released: true } });
  plug(3).buttons[15].value = 1;
  expect([step(0).turn, step(1).turn, game.input.gamepads]).toEqual([1, -1, [3, 2]]);
});

test('a lone player may pick up any gamepad, and the menu hears it while the game is paused', async () => {
  const { game, plug, step } = await start();
  plug(0);
  const pad = plug(1);
  pad.buttons[0].value = 1;
  expect(step().fire.held).toBe(true);
  game.ticker.paused = true;
  pad.buttons[9].value = 1;
  game.frame(0);
  expect(game.input.menu.pause).toEqual({ held: true, pressed: true, released: false });
  game.frame(16);
  expect(game.input.menu.pause.pressed).toBe(false);
});

test('a page that may not use gamepads plays on', async () => {
  const { standIn, step } = await start();
  standIn.mockImplementation(() => {
    throw new DOMException('Disallowed by permissions policy', 'SecurityError');
  });
  expect(step().turn).toBe(0);
});
