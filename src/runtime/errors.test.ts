import { expect, test, vi } from 'vitest';
import { createRuntime, defineCommand, TimeDropped } from '../index.ts';

const spyOn = (method) => vi.spyOn(console, method).mockImplementation(() => {});

test.each(['step', 'frame'])(
  'an async %s gets a warning when it is added, and its error goes to onError',
  async (kind) => {
    const [warn, errors] = [spyOn('warn'), []];
    const game = await createRuntime({ onError: (error) => errors.push(error.message) });
    game.ticker.add({
      name: 'fetcher',
      async [kind]() {
        throw new Error('offline');
      },
    });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"fetcher" is async')]]);
    if (kind === 'step') game.step();
    else game.frame(0);
    await expect.poll(() => errors).toEqual(['System "fetcher" failed at tick 0: offline']);
    expect(warn).toHaveBeenCalledOnce();
  },
);

test('a plain function that returns a promise is followed too, and logged without onError', async () => {
  const [warn, error] = [spyOn('warn'), spyOn('error')];
  const game = await createRuntime();
  game.ticker.add({ name: 'fetcher', step: () => Promise.reject(new Error('offline')) });
  game.step(3);
  await expect.poll(() => error.mock.calls.length).toBe(1);
  expect(warn).toHaveBeenCalledOnce();
});

async function logsOf(messageAt) {
  const error = spyOn('error');
  const start = vi.fn(() => () => {});
  const game = await createRuntime({ driver: { start } });
  game.ticker.add({
    name: 'faulty',
    step({ tick }) {
      throw new Error(messageAt(tick));
    },
  });
  game.start();
  for (let frame = 0; frame < 100; frame++) start.mock.calls[0][0](frame * 17);
  return error.mock.calls.map(([logged]) => logged.cause?.message ?? logged);
}

test('errors that alternate are logged once each', async () => {
  expect(await logsOf((tick) => ['tick', 'tock'][tick % 2])).toEqual(['tick', 'tock']);
});

test('an error whose message never repeats stops being logged, with a note', async () => {
  const logs = await logsOf((tick) => `at ${tick}`);
  expect([logs.length, logs.at(-1)]).toEqual([21, expect.stringContaining('No more errors of "faulty"')]);
});

test.each([
  ['both are read', (world, kinds) => kinds.map((kind) => world.commands(kind))],
  ['one is sent and the other read', (world, kinds) => world.commands(kinds[0])],
])('two commands of one name get one warning that names them, when %s', async (_name, read) => {
  const warn = spyOn('warn');
  const kinds = [defineCommand('Jump', { height: 'f32' }), defineCommand('Jump', { sector: 'u8' })];
  const game = await createRuntime();
  game.ticker.add({ name: 'reader', step: ({ world }) => void read(world, kinds) });
  game.send(kinds[1]());
  game.step(3);
  expect(warn).toHaveBeenCalledOnce();
  for (const part of ['named "Jump"', '{ height }', '{ sector }'])
    expect(warn.mock.calls[0][0]).toContain(part);
});

test('time that the clock gives up on is reported in that frame and summed, but not while paused', async () => {
  const game = await createRuntime();
  const dropped = [];
  game.ticker.add({
    name: 'meter',
    frame: ({ world }) => void dropped.push(world.events(TimeDropped)[0]?.seconds),
  });
  for (const time of [0, 100, 700, 716]) game.frame(time);
  game.ticker.paused = true;
  game.frame(5000);
  expect(dropped).toEqual([undefined, undefined, 0.5, undefined, undefined]);
  expect([game.ticker.droppedTime, game.tick]).toEqual([0.5, 12]);
});

test('a plugin with many systems does not make Node warn of a leak, and they all go with it', async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  let steps = 0;
  const setup = ({ addSystem }) => {
    for (let index = 0; index < 30; index++) addSystem({ name: `system ${index}`, step: () => void steps++ });
  };
  const game = await createRuntime({ plugins: [{ name: 'many', setup }] });
  game.step();
  await game.removePlugin('many');
  game.step();
  expect(steps).toBe(30);
  expect(warn).not.toHaveBeenCalled();
});
