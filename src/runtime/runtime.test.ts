import { expect, test, vi } from 'vitest';
import { createRuntime, defineCommand } from '../index.ts';

const pause = () => new Promise((resolve) => setTimeout(resolve, 1));

const noting = (name, log, work = pause) => ({
  name,
  async setup(context) {
    context.onDestroy(async () => log.push(`down ${name}`));
    context.addSystem({ name, step: () => log.push(`step ${name}`) });
    await work(context);
    log.push(`up ${name}`);
    return { name };
  },
});

test('plugins are set up in order, and taken down in reverse, once', async () => {
  const log = [];
  const game = await createRuntime({ plugins: [noting('a', log), noting('b', log)] });
  expect(game.b).toEqual({ name: 'b' });
  await Promise.all([game.destroy(), game.destroy()]);
  expect(log).toEqual(['up a', 'up b', 'down b', 'down a']);
  expect(game.ticker.systems).toEqual([]);
  expect(() => game.step()).toThrow('after destroy');
});

test('a failed set-up takes down itself and those before it', async () => {
  const log = [];
  const needy = noting('b', log, ({ requirePlugin }) => requirePlugin('c'));
  const start = createRuntime({ plugins: [noting('a', log), needy, noting('c', log)] });
  await expect(start).rejects.toThrow('Plugin "b" needs the plugin "c"');
  expect(log).toEqual(['up a', 'down b', 'down a']);
});

test('aborting during start-up leaves nothing behind, even what is acquired afterwards', async () => {
  const log = [];
  const abort = new AbortController();
  const slow = noting('b', log, async ({ onDestroy }) => {
    abort.abort(new Error('The player left.'));
    await pause();
    onDestroy(() => log.push('late'));
  });
  const start = createRuntime({ plugins: [noting('a', log), slow, noting('c', log)], signal: abort.signal });
  await expect(start).rejects.toThrow('The player left.');
  expect(log).toEqual(['up a', 'up b', 'late', 'down b', 'down a']);
});

test('a clean-up that throws does not keep the others from running', async () => {
  const log = [];
  const sloppy = noting('b', log, ({ onDestroy }) => onDestroy(() => Promise.reject(new Error('stuck'))));
  const game = await createRuntime({ plugins: [noting('a', log), sloppy] });
  await expect(game.destroy()).rejects.toThrow('stuck');
  expect(log.slice(2)).toEqual(['down b', 'down a']);
});

test('a plugin can come and go while the game runs', async () => {
  const log = [];
  const game = await createRuntime();
  await game.addPlugin(noting('a', log));
  await expect(game.addPlugin(noting('a', log))).rejects.toThrow('given twice');
  await expect(game.addPlugin(noting('world', log))).rejects.toThrow('would hide game.world');
  game.step();
  await game.removePlugin('a');
  game.step();
  expect([log, game.a]).toEqual([['up a', 'step a', 'down a'], undefined]);
});

test('a command reaches exactly one step, with its defaults and its player', async () => {
  const Steer = defineCommand('Steer', { turn: 'f32', fire: 'bool' });
  const game = await createRuntime();
  const seen = [];
  game.ticker.add({ name: 'read', step: ({ world }) => seen.push(world.commands(Steer)) });
  game.send(Steer({ turn: 0.1 }), 2);
  game.frame(0);
  game.frame(34);
  expect(seen).toEqual([[{ turn: Math.fround(0.1), fire: false, player: 2 }], []]);
  expect(() => Steer({ fire: 1 })).toThrow('Steer.fire is 1');
  expect(() => game.send(Steer)).toThrow('Fire()');
});

test('a filter sees and replaces the commands of each step', async () => {
  const Beep = defineCommand('Beep');
  const game = await createRuntime();
  const counts = [];
  game.ticker.add({ name: 'read', step: ({ world }) => counts.push(world.commands(Beep).length) });
  const remove = game.intercept((commands) => [...commands, Beep()]);
  game.send(Beep());
  game.step(2);
  remove();
  game.step();
  expect(counts).toEqual([2, 1, 0]);
});

test('a plugin with many systems does not make Node warn of a leak, and loses them all', async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  let steps = 0;
  function setup({ addSystem }) {
    for (let i = 0; i < 20; i++) addSystem({ name: `system ${i}`, step: () => steps++ });
  }
  const game = await createRuntime({ plugins: [{ name: 'many', setup }] });
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
  game.step();
  await game.removePlugin('many');
  game.step();
  expect(steps).toBe(20);
});
