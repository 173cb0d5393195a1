import { expect, onTestFinished, test, vi } from 'vitest';
import { createRuntime, data, defineCommand, defineEvent } from '../index.ts';
import { checkCommand, conditionsOf, prepareFor } from '../plugin-kit/index.ts';

const Steer = defineCommand('Steer', { turn: 'f32', path: data([]) }, { turn: 1 });
const Quit = defineCommand('Quit');

async function listeningGame(options) {
  const game = await createRuntime(options);
  const turns = [];
  game.ticker.add({
    name: 'listen',
    step: ({ world }) => turns.push(world.commands(Steer).map(({ turn }) => turn)),
  });
  return { game, turns };
}

test('filters run first, in the order of adding, then last', async () => {
  const { game, turns } = await listeningGame();
  const adding = (turn) => (commands) => [...commands, Steer({ turn })];
  game.intercept(adding(4), { last: true });
  game.intercept(adding(2));
  game.intercept(adding(3));
  game.intercept(adding(1), { first: true });
  game.intercept(adding(9))();
  game.step();
  expect(turns).toEqual([[1, 2, 3, 4]]);
});

test('commands that are taken back reach no step', async () => {
  const { game, turns } = await listeningGame();
  game.send(Steer(), 3);
  expect(game.takeCommands()).toEqual([{ ...Steer(), player: 3 }]);
  game.step();
  expect(turns).toEqual([[]]);
});

test('a filter that throws or returns nothing is reported, and its step keeps its commands', async () => {
  const onError = vi.fn();
  const { game, turns } = await listeningGame({ onError });
  game.intercept(function pad() {
    throw new Error('unplugged');
  });
  game.intercept(() => {});
  game.send(Steer());
  game.step();
  expect(turns).toEqual([[1]]);
  expect(onError.mock.calls.map(([error]) => error.system)).toEqual(['pad', 'intercept']);
});

test('an onError that throws reaches the caller of step, but never a driver', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const game = await createRuntime({ onError: () => JSON.parse('{') });
  game.intercept(() => {});
  expect(() => game.step()).toThrow(SyntaxError);
  game.start({
    start(onFrame) {
      for (const time of [0, 50, 100]) onFrame(time);
      return () => {};
    },
  });
  expect(game.tick).toBeGreaterThan(5);
  expect(log).toHaveBeenCalledOnce();
});

test('a command from outside is checked against its definition', () => {
  expect(checkCommand({ name: 'Steer', player: 2, values: { turn: 0.1 } })).toEqual({
    ...Steer({ turn: 0.1 }),
    player: 2,
  });
  expect(() => checkCommand('Steer')).toThrow('Expected a command');
  expect(() => checkCommand({ name: 'Fly' })).toThrow('no command "Fly"');
  expect(() => checkCommand(Steer(), [Quit])).toThrow('no command "Steer"');
  expect(() => checkCommand({ name: 'Steer', values: { turn: 'left' } })).toThrow('Steer.turn is "left"');
  expect(() => checkCommand({ name: 'Quit', player: -1 })).toThrow('The player is -1');
  expect(() => Steer({ path: [1] }).values.path.push(2)).toThrow(TypeError);
});

test('a re-run says so, and its events reach steps but not frames', async () => {
  const Bang = defineEvent('Bang');
  const game = await createRuntime();
  const seen = { step: [], frame: [] };
  game.ticker.add({
    name: 'bang',
    step({ world }) {
      seen.step.push(...world.events(Bang));
      world.emit(Bang, game.isRerunning);
    },
    frame: ({ world }) => seen.frame.push(...world.events(Bang)),
  });
  game.rerun(2);
  game.step();
  game.frame(0);
  expect(seen).toEqual({ step: [true, true], frame: [false] });
});

test('preparing for conditions changes nothing until it is applied, and names a missing plugin', async () => {
  let mode = 'easy';
  const state = { conditions: () => mode, prepare: async (wanted) => () => (mode = wanted) };
  const game = await createRuntime({
    plugins: [{ name: 'rules', setup: ({ keepState }) => keepState(state) }],
  });
  const conditions = conditionsOf(game);
  mode = 'hard';
  const apply = await prepareFor(game, conditions, []);
  expect(mode).toBe('hard');
  apply();
  expect(mode).toBe('easy');
  await expect(prepareFor(game, { physics: 'planck' }, [])).rejects.toThrow('needs the plugin "physics"');
});
