import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createRuntime, data, defineComponent, defineResource, SaveError } from '../../src/index.ts';
import { saveFromJson, saveToJson } from '../../src/save-json/index.ts';

const Seeker = defineComponent('Seeker', { target: 'entity', seen: data([]), speed: 'f32' });
const Purse = defineResource('Purse', {
  gold: 0,
  isOpen: true,
  owner: 0,
  slots: [0, 0],
  lid: { size: 1 },
  gem: null,
});

const documentOf = (game) => JSON.parse(saveToJson(game.save()));
const load = (game, document) => game.load(saveFromJson(JSON.stringify(document)));
const spyOnWarnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {});

test('the handle of a deleted entity stays dead, wherever the save keeps it', async () => {
  const lives = fc.array(fc.tuple(fc.nat(3), fc.boolean(), fc.constantFrom('field', 'data', 'resource')), {
    minLength: 1,
  });
  const property = fc.asyncProperty(lives, async (entities) => {
    const game = await createRuntime();
    const { world } = game;
    const seeker = world.spawn(Seeker());
    const deleted = [];
    for (const [deaths, isDeleted, place] of entities) {
      for (let death = 0; death < deaths; death++) world.despawn(world.spawn());
      const entity = world.spawn(...(place === 'field' ? [Seeker()] : []));
      if (!isDeleted) continue;
      deleted.push(entity);
      if (place === 'resource') world.resource(Purse).slots.push(entity);
      else if (place === 'data')
        world.set(seeker, Seeker({ seen: [...world.get(seeker, Seeker).seen, { entity }] }));
      else world.set(world.spawn(Seeker()), Seeker({ target: entity }));
    }
    const [hash, document] = [game.hash(), documentOf(game)];
    load(game, document);
    expect(game.hash()).toBe(hash);

    load(game, { ...document, entities: document.entities.filter(({ id }) => !deleted.includes(id)) });
    const edited = game.hash();
    load(game, documentOf(game));
    expect(game.hash()).toBe(edited);
    for (let round = 0; round < 5; round++) {
      const spawned = entities.map(() => world.spawn());
      expect(deleted.filter((entity) => world.isAlive(entity))).toEqual([]);
      for (const entity of spawned) world.despawn(entity);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('so does that of the last entity of an older file, which lists no free slot after it', async () => {
  const game = await createRuntime();
  const [seeker, prey] = [game.world.spawn(Seeker()), game.world.spawn()];
  game.world.set(seeker, Seeker({ target: prey }));
  const document = documentOf(game);
  load(game, { ...document, entities: document.entities.slice(0, 1), free: [] });
  game.world.spawn();
  expect(game.world.isAlive(prey)).toBe(false);
});

test('an entity may be added under the next id, also at the edge of the Local slots', async () => {
  for (const count of [1, 223]) {
    const game = await createRuntime();
    while (game.world.size < count) game.world.spawn();
    const document = documentOf(game);
    document.entities.push({ id: document.free[0], components: {} });
    load(game, document);
    expect(game.world.isAlive(count === 1 ? 2 : 256)).toBe(true);
  }
});

async function editedGame(edit) {
  const game = await createRuntime();
  game.world.spawn(Seeker());
  game.world.resource(Purse);
  const document = documentOf(game);
  edit(document.resources.Purse, document.entities[0], document);
  return { game, loadEdited: () => load(game, document) };
}

test.each([
  ['Purse.gold is "1250" but must be a number', (purse) => (purse.gold = '1250')],
  ['Purse.lid.size is "1,250.5"', (purse) => (purse.lid.size = '1,250.5')],
  ['Purse.slots[2] is "7"', (purse) => purse.slots.push('7')],
  ['Purse.isOpen is "false" but must be a boolean', (purse) => (purse.isOpen = 'false')],
  ['entity 1 has "Seeker" beside "components"', (_, entity) => (entity.Seeker = {})],
  ['it has "Purse" beside "resources"', (purse, _, document) => (document.Purse = purse)],
  ['"components" of entity 1 is missing', (_, entity) => delete entity.components],
  ['the range of an f32, on entity 1', (_, entity) => (entity.components.Seeker.speed = -1e39)],
])('an edit is refused with its place: %s', async (reason, edit) => {
  const { game, loadEdited } = await editedGame(edit);
  const before = game.save();
  expect(loadEdited).toThrow(SaveError);
  expect(loadEdited).toThrow(reason);
  expect(game.save()).toEqual(before);
});

test.each([
  ['Purse.gold is a string in the save, but starts as a number', (purse) => (purse.gold = 'lots')],
  ['Purse.lid is a list in the save', (purse) => (purse.lid = [])],
  [
    'lacks Purse.lid.size, which takes its starting value, and has Purse.lid.szie',
    (purse) => (purse.lid = { szie: 2 }),
  ],
  ['are not read: "note"', (_, entity) => (entity.note = 'the boss')],
])('an edit that may be meant opens with a warning: %s', async (warning, edit) => {
  const warn = spyOnWarnings();
  (await editedGame(edit)).loadEdited();
  expect(warn.mock.calls).toEqual([[expect.stringContaining(warning)]]);
});

test('a game that changes the type of a key, or adds keys, loads its own saves in silence', async () => {
  const warn = spyOnWarnings();
  const game = await createRuntime();
  const purse = Object.assign(game.world.resource(Purse), { owner: null, gem: 'ruby', extra: 1 });
  delete purse.isOpen;
  load(game, documentOf(game));
  purse.gold = '1250';
  game.load(game.save());
  expect([purse.gold, warn.mock.calls]).toEqual(['1250', []]);
});
