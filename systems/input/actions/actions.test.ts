import { expect, test } from 'vitest';
import { createRuntime } from '../../../src/index.ts';
import { checkCommand } from '../../../src/plugin-kit/index.ts';
import { replay, verifyReplay } from '../../replay/index.ts';
import { actions, defineActions, input, labelOf } from '../index.ts';

const Controls = defineActions('Controls', { turn: 'axis', fire: 'button', aim: 'point' });
const start = (...plugins) => createRuntime({ plugins: [actions(Controls), ...plugins] });
const button = (held, pressed, released) => ({ held, pressed, released });

test('a command holds until the next, and a press or a release lasts one step', async () => {
  const game = await start();
  const seen = [];
  game.ticker.add({
    name: 'look',
    priority: 50,
    step: ({ world }) => seen.push({ ...Controls.read(world).fire }),
  });
  game.send(Controls({ fire: true }));
  game.step(2);
  game.send(Controls());
  game.step(2);
  expect(seen).toEqual([
    button(true, true, false),
    button(true, false, false),
    button(false, false, true),
    button(false, false, false),
  ]);
});

test('a press and a release that reach one step are both seen', async () => {
  const game = await start();
  game.send(Controls({ fire: true }));
  game.send(Controls());
  game.step();
  expect(Controls.read(game.world).fire).toEqual(button(false, true, true));
});

test('players are apart, and one who has come to rest leaves no trace in the hash', async () => {
  const [game, idle] = [await start(), await start()];
  game.send(Controls({ turn: -0.5, aim: { x: 3, y: 4 } }), 7);
  game.step(2);
  expect(Controls.read(game.world, 7)).toMatchObject({ turn: -0.5, aim: { x: 3, y: 4 } });
  expect(Controls.read(game.world).turn).toBe(0);
  game.send(Controls(), 7);
  game.step(2);
  idle.step(4);
  expect(game.hash()).toBe(idle.hash());
});

test('what is held comes back with a load and with a rollback, and is not pressed anew', async () => {
  const game = await start();
  game.send(Controls({ fire: true, turn: 1 }));
  game.step();
  const [bytes, point, hash] = [game.save(), game.checkpoint(), game.hash()];
  for (const restore of [() => game.load(bytes), () => game.rollback(point)]) {
    game.send(Controls());
    game.step(3);
    restore();
    expect(game.hash()).toBe(hash);
    game.step();
    expect(Controls.read(game.world)).toMatchObject({ turn: 1, fire: button(true, false, false) });
  }
});

test('a save from before an action was added or removed still opens', async () => {
  const Old = defineActions('Changing', { fire: 'button', gone: 'button' });
  const old = await createRuntime({ plugins: [actions(Old)] });
  old.send(Old({ fire: true, gone: true }));
  old.step();
  Old.drive(old.world, { fire: true, gone: true });
  const New = defineActions('Changing', { fire: 'button', shield: 'button' });
  const game = await createRuntime({ plugins: [actions(New)] });
  game.load(old.save());
  game.step();
  expect(New.read(game.world)).toEqual({
    fire: button(true, false, false),
    shield: button(false, false, false),
  });
});

test('a bot that is a system drives the next step, and replays beside a player', async () => {
  const bot = {
    name: 'bot',
    step: ({ world }) => Controls.drive(world, { turn: world.random.between(0.1, 1) }, 1),
  };
  const [game, other] = [await start(replay({ record: true })), await start()];
  game.ticker.add(bot);
  other.ticker.add(bot);
  game.step();
  expect(Controls.read(game.world, 1).turn).toBe(0);
  game.send(Controls({ fire: true }));
  game.step(20);
  expect(Controls.read(game.world, 1).turn).toBeGreaterThan(0);
  const { hash, divergence } = await verifyReplay(other, await game.replay.export());
  expect([hash, divergence]).toEqual([game.hash(), undefined]);
});

test.each([
  [{ turn: 1.01 }, '-1 to 1'],
  [{ turn: Number.NaN }, 'Controls.turn'],
  [{ fire: 'yes' }, 'Controls.fire'],
  [{ aim: { x: 1e12, y: 0 } }, 'a point is'],
  [{ aim: { x: 0, y: 0, more: 'text' } }, 'a point is'],
  [{ aim: null }, 'Controls.aim'],
  [{ cheat: true }, 'cheat'],
])('%j from a client is refused', (values, message) => {
  expect(() => checkCommand({ name: 'Controls', values }, [Controls])).toThrow(message);
});

test('mistakes in definitions and bindings are named', async () => {
  expect(() => defineActions('Bad', { fire: 'bool' })).toThrow("a 'button'");
  expect(() => actions({})).toThrow('defineActions');
  expect(() => input(Controls, { jump: ['Space'] })).toThrow('turn, fire, aim');
  expect(() => input(Controls, { fire: ['a'] })).toThrow('KeyboardEvent.code');
  expect(() => input(Controls, { fire: ['PadA'] })).toThrow('PadSouth');
  expect(() => input(Controls, { turn: ['KeyA'] })).toThrow('{ negative, positive }');
  expect(() => input(Controls, { aim: ['KeyA'] })).toThrow("['Pointer']");
  expect(() => input(Controls, {}, { deadZone: 1 })).toThrow('deadZone');
  await expect(start(input(Controls, {}))).rejects.toThrow('needs a browser');
});

test('sources have labels to show', () => {
  expect(['KeyW', 'Digit1', 'ArrowUp', 'LeftStickUp', 'F5'].map(labelOf)).toEqual([
    'W',
    '1',
    '↑',
    'Left Stick Up',
    'F5',
  ]);
});
