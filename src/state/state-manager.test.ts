import { expect, test, vi } from 'vitest';
import {
  createRuntime,
  defineComponent,
  defineEvent,
  defineResource,
  Local,
  SaveError,
  slotOf,
} from '../index.ts';

const Chaser = defineComponent('Chaser', { target: 'entity', label: 'string', speed: 'f32' });
const Extra = defineComponent('Extra');
const Paint = defineComponent('Paint', { colour: 'u32' }, {}, { cosmetic: true });
const Score = defineResource('Score', { points: 0 });

const ways = {
  'a load': (game) => game.load.bind(game, game.save()),
  'a rollback': (game) => game.rollback.bind(game, game.checkpoint()),
};

test.each(Object.keys(ways))(
  '%s into a world that has moved on drops the extras and keeps handles',
  async (way) => {
    const game = await createRuntime();
    const { world } = game;
    const prey = world.spawn(Paint({ colour: 5 }));
    const hunter = world.spawn(Chaser({ target: prey, label: 'wolf', speed: 2 }));
    const hud = world.spawn(Local(), Chaser({ label: 'before' }));
    const score = world.resource(Score);
    const hash = game.hash();
    const goBack = ways[way](game);

    game.step(3);
    world.despawn(prey);
    const latecomer = world.spawn(Extra());
    world.add(hunter, Extra(), Chaser({ label: 'dog' }));
    world.set(hud, Chaser({ label: 'after' }));
    score.points = world.random.next();
    expect(game.hash()).not.toBe(hash);
    goBack();

    expect([game.hash(), game.tick, score.points]).toEqual([hash, 0, 0]);
    expect(world.get(hunter, Chaser)).toEqual({ target: prey, label: 'wolf', speed: 2 });
    expect(world.get(prey, Paint).colour).toBe(5);
    expect([world.isAlive(latecomer), world.query(Extra).size]).toEqual([false, 0]);
    expect(world.get(hud, Chaser).label).toBe('after');
  },
);

test('the hash ignores what is cosmetic, local or merely looked at', async () => {
  const game = await createRuntime();
  const entity = game.world.spawn(Chaser());
  const hash = game.hash();
  game.world.add(entity, Paint());
  game.world.despawn(game.world.spawn(Local(), Extra()));
  game.world.spawn(Local(), Chaser({ label: 'hud' }));
  game.world.resource(Score);
  expect(game.hash()).toBe(hash);
});

test('a damaged save is refused and the game is untouched', async () => {
  const game = await createRuntime();
  const bytes = game.save();
  game.world.spawn(Extra());
  const hash = game.hash();
  expect(() => game.load(bytes.subarray(0, 40))).toThrow('cut short');
  expect(() => game.load(bytes.with(40, 0))).toThrow(SaveError);
  expect(game.hash()).toBe(hash);
});

test.each(Object.keys(ways))('%s works on a world that has never held an entity', async (way) => {
  const game = await createRuntime();
  const hash = game.hash();
  ways[way](game)();
  expect(game.hash()).toBe(hash);
});

test.each(Object.keys(ways))('%s brings back an event with no payload, and a handle of NaN', async (way) => {
  const game = await createRuntime();
  const Bell = defineEvent('Bell');
  const chaser = game.world.spawn(Chaser());
  game.world.columns(Chaser).target[slotOf(chaser)] = game.world.query(Extra).first;
  game.world.emit(Bell, undefined);
  const hash = game.hash();
  const goBack = ways[way](game);
  game.step(2);
  goBack();
  expect([game.world.events(Bell).length, game.hash()]).toEqual([1, hash]);
});

test('the hash notices a change to any one part of the simulation', async () => {
  const changes = [
    () => {},
    (game) => game.step(),
    ({ world }) => world.random.next(),
    ({ world }) => world.despawn(world.spawn()),
    ({ world }, [first]) => world.add(first, Extra()),
    ({ world }, [first]) => world.set(first, Chaser({ speed: -0 })),
    ({ world }, [first]) => world.set(first, Chaser({ speed: 1 })),
    ({ world }, [first]) => world.set(first, Chaser({ target: first })),
    ({ world }, [first]) => world.set(first, Chaser({ label: 'a' })),
    ({ world }, [, second]) => world.set(second, Chaser({ label: 'a' })),
    ({ world }, both) => both.map((each) => world.set(each, Chaser({ label: 'a' }))),
    ({ world }) => world.resource(Score).points++,
    ({ world }) => delete world.resource(Score).points,
    ({ world }) => world.emit(defineEvent('Bell'), 1),
  ];
  const hashes = new Set();
  for (const change of changes) {
    const game = await createRuntime();
    change(game, [game.world.spawn(Chaser()), game.world.spawn(Chaser())]);
    hashes.add(game.hash());
  }
  expect(hashes.size).toBe(changes.length);
});

const keeping = (name, state) => ({ name, setup: ({ keepState }) => keepState(state) });

test('a plugin that throws on a save has the load undone, for the other plugins too', async () => {
  let fuel = 1;
  const tank = {
    save: () => fuel,
    checkpoint: () => fuel,
    load: (saved) => (fuel = saved),
    rollback: (kept) => (fuel = kept),
  };
  const fussy = { save: () => '{', load: (saved) => saved && JSON.parse(saved) };
  const game = await createRuntime({ plugins: [keeping('tank', tank), keeping('fussy', fussy)] });
  const bytes = game.save();
  fuel = 2;
  game.world.spawn(Extra());
  const hash = game.hash();
  expect(() => game.load(bytes)).toThrow('the plugin "fussy" failed');
  expect([game.hash(), fuel]).toEqual([hash, 2]);
});

test('a game that cannot be saved names the cause, and can still load', async () => {
  const game = await createRuntime({ plugins: [keeping('idle', {})] });
  const bytes = game.save();
  game.world.resource(Score).points = new Set();
  expect(() => game.save()).toThrow('Resource Score holds a value of class Set');
  game.load(bytes);
  expect(game.world.resource(Score).points).toBe(0);
});

test('a spare checkpoint is handed to plugins, and cannot be rolled back to', async () => {
  const checkpoint = vi.fn((spare) => spare ?? 'memory');
  const game = await createRuntime({ plugins: [keeping('engine', { checkpoint })] });
  const chaser = game.world.spawn(Chaser({ speed: 1 }));
  const spare = game.checkpoint();
  game.world.set(chaser, Chaser({ speed: 2 }));
  const latest = game.checkpoint(spare);
  game.world.despawn(chaser);
  expect(checkpoint.mock.calls).toEqual([[undefined], ['memory']]);
  expect(() => game.rollback(spare)).toThrow('reused');
  game.rollback(latest);
  expect(game.world.get(chaser, Chaser).speed).toBe(2);
});
