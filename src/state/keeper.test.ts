import { expect, test } from 'vitest';
import { createRuntime, defineComponent, defineResource, Local, SaveError } from '../index.ts';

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
