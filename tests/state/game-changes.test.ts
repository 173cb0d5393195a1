import { expect, test, vi } from 'vitest';
import { createRuntime, data, defineComponent, defineResource, SaveError } from '../../src/index.ts';
import { saveFromJson, saveToJson } from '../../src/save-json/index.ts';

// Each test defines its names twice: as the old game had them, then as the new one does.

async function oldSave() {
  const Life = defineComponent('Life', { hp: 'u8', mood: ['calm', 'angry'], bag: data([]) });
  const Options = defineResource('Options', { sound: { volume: 1 }, tutorial: true });
  const game = await createRuntime();
  const heroes = [2, 5].map((hp) => game.world.spawn(Life({ hp, mood: 'angry' })));
  game.world.resource(Options).sound.volume = 0.5;
  delete game.world.resource(Options).tutorial;
  return { bytes: game.save(), hash: game.hash(), heroes };
}

test('new components, fields and resource keys take their defaults, and leave the hash alone', async () => {
  const { bytes, hash, heroes } = await oldSave();
  const Life = defineComponent(
    'Life',
    { armour: 'f32', title: 'string', hp: 'f64', mood: ['calm', 'angry', 'sly'], bag: data([]) },
    { armour: 0.1, title: 'squire' },
  );
  const Wings = defineComponent('Wings');
  const Options = defineResource('Options', { sound: { volume: 1, pan: 0 }, tutorial: true, level: 3 });
  const game = await createRuntime();
  game.world.spawn(Wings());
  game.load(bytes);
  expect(game.world.get(heroes[1], Life)).toEqual({
    armour: Math.fround(0.1),
    title: 'squire',
    hp: 5,
    mood: 'angry',
    bag: [],
  });
  expect(game.world.query(Wings).size).toBe(0);
  expect(game.world.resource(Options)).toEqual({ sound: { volume: 0.5, pan: 0 }, level: 3 });

  game.world.resource(Options).sound = { volume: 0.5 };
  expect(game.hash()).toBe(hash);
});

test('names in a list may be reordered', async () => {
  const { bytes, heroes } = await oldSave();
  const Life = defineComponent('Life', { hp: 'u8', mood: ['angry', 'sly', 'calm'], bag: data([]) });
  const game = await createRuntime();
  game.load(bytes);
  expect(game.world.get(heroes[0], Life).mood).toBe('angry');
});

test('migrate renames, converts and drops, and sees only older saves', async () => {
  const { bytes, heroes } = await oldSave();
  const Health = defineComponent('Health', { points: 'f32' });
  const migrate = vi.fn((save) => {
    const { Life, ...others } = save.components;
    const points = Array.from(Life.fields.hp, (hp) => hp * 100);
    save.components = { ...others, Health: { ...Life, fields: { points } } };
    delete save.resources.Options;
    save.stepRate = 120;
  });
  const game = await createRuntime({ version: 2, stepRate: 120, migrate });
  game.load(bytes);
  game.load(game.save());
  expect(heroes.map((hero) => game.world.get(hero, Health).points)).toEqual([200, 500]);
  expect(migrate).toHaveBeenCalledOnce();
});

test.each([
  ['throws', () => JSON.parse('{'), 'migrate failed on version 1'],
  ['is async', async () => JSON.parse('{'), 'migrate is async'],
  ['edits a shared value', (save) => save.components.Life.fields.bag[0].push(1), 'migrate failed'],
  ['loses a row', (save) => save.components.Life.fields.mood.pop(), 'Life.mood'],
  ['leaves a Map', (save) => Object.assign(save.resources.Options, { sound: new Map() }), 'class Map'],
])('a migrate that %s is a refusal that changes nothing', async (_, migrate, reason) => {
  const { bytes } = await oldSave();
  const game = await createRuntime({ version: 2, migrate });
  game.world.spawn();
  const before = game.save();
  expect(() => game.load(bytes)).toThrow(SaveError);
  expect(() => game.load(bytes)).toThrow(reason);
  expect(game.save()).toEqual(before);
});

test('JSON may be edited: entities added in any order or deleted, fields left out, unknown cosmetics', async () => {
  const Coin = defineComponent('Coin', { worth: 'u8', label: 'string' }, { worth: 7 });
  const game = await createRuntime();
  const coins = game.world.query(Coin);
  game.world.spawn(Coin());
  const document = JSON.parse(saveToJson(game.save()));
  document.cosmetic.push('Glint');
  document.entities = [
    { id: 9, components: { Coin: { label: '$5' }, Glint: { size: 1 } } },
    { id: 2, components: { Coin: { worth: 1 } } },
  ];
  game.load(saveFromJson(JSON.stringify(document)));
  expect(Array.from(coins, (coin) => game.world.get(coin, Coin))).toEqual([
    { worth: 1, label: '' },
    { worth: 7, label: '$5' },
  ]);
});

test('a slot that has used its last generation stays retired across a save', async () => {
  const game = await createRuntime();
  const last = (2 ** 32 - 2) * 2 ** 21 + 1;
  game.load(saveFromJson(saveToJson(game.save()).replace('"free": []', `"free": [${last}]`)));
  expect(game.world.spawn()).toBe(last);
  game.world.despawn(last);
  game.load(saveFromJson(saveToJson(game.save())));
  expect(game.world.spawn()).toBe(2);
});

test('a resource key that was renamed or retyped with no migrate gets one warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { bytes } = await oldSave();
  defineResource('Options', { sound: { loudness: 0 }, tutorial: true });
  const game = await createRuntime();
  game.load(bytes);
  game.load(bytes);
  defineResource('Options', { sound: { volume: 'loud' } });
  (await createRuntime({ version: 2 })).load(bytes);
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/lacks Options.sound.loudness.*has Options.sound.volume.*migrate/),
    expect.stringMatching(/Options.sound.volume is a number in the save.*migrate/),
  ]);
});

test('a field retyped to f32 refuses a number that would become Infinity, and keeps a real one', async () => {
  const saveOf = async (mass) => {
    const Star = defineComponent('Star', { mass: 'f64' });
    const old = await createRuntime();
    old.world.spawn(Star({ mass }));
    return old.save();
  };
  const [tooLarge, infinite] = [await saveOf(1e300), await saveOf(Infinity)];
  const Star = defineComponent('Star', { mass: 'f32' });
  const game = await createRuntime();
  expect(() => game.load(tooLarge)).toThrow(/Star.mass is 1e\+300.*f32, on entity 1; convert it in migrate/);
  game.load(infinite);
  expect(game.world.get(game.world.query(Star).first, Star).mass).toBe(Infinity);
});
