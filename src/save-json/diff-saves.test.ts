import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createRuntime,
  data,
  defineComponent,
  defineEvent,
  defineResource,
  type Entity,
  Name,
  type Runtime,
  SaveError,
} from '../index.ts';
import { type DiffOptions, diffSaves } from './index.ts';

const Hull = defineComponent('Hull', { armour: 'f32', route: data<number[][]>() }, { route: [] });
const Paint = defineComponent('Paint', { colour: 'string' }, {}, { cosmetic: true });
const Tally = defineResource('Tally', { points: 0, byPlayer: {} as Record<string, number> });
const Sunk = defineEvent<{ depth: number }>('Sunk');

type Edit = (game: Runtime, ship: Entity) => unknown;

async function edited(edit: Edit): Promise<Runtime> {
  const game = await createRuntime({ seed: 1 });
  edit(game, game.world.spawn(Name({ text: 'ship' }), Hull({ armour: 0.1, route: [[1, 2]] })));
  return game;
}

async function messages(edit: Edit, options?: DiffOptions): Promise<string[]> {
  const [before, after] = await Promise.all([edited(() => {}), edited(edit)]);
  return diffSaves(before.save(), after.save(), options).map(({ message }) => message);
}

test('a changed field is named with its entity and component', async () => {
  const before = await edited(() => {});
  const after = await edited(({ world }, ship) => world.set(ship, Hull({ armour: 0.3 })));
  expect(diffSaves(before.save(), after.save(), { labels: ['the host', 'the guest'] })).toEqual([
    {
      kind: 'field',
      entity: 1,
      entityName: 'ship',
      name: 'Hull',
      field: 'armour',
      first: 0.1,
      second: 0.3,
      message: 'Hull.armour of entity 1 ("ship"): 0.1 in the host, 0.3 in the guest',
    },
  ]);
});

const EDITS: [string, Edit][] = [
  [
    'Hull.route[0][1] of entity 1 ("ship"): 2 in',
    ({ world }, ship) => world.set(ship, Hull({ route: [[1, 5]] })),
  ],
  [
    'Hull of entity 1 ("ship"): {"armour":0.1,"route":[[1,2]]} in',
    ({ world }, ship) => world.remove(ship, Hull),
  ],
  ['entity 2: missing in the first, ["Hull"] in the second', ({ world }) => world.spawn(Hull())],
  ['entity 1 ("ship"): ["Hull","Name"] in the first, missing', ({ world }, ship) => world.despawn(ship)],
  ['despawned from slot 2: 0 in the first, 1 in', ({ world }) => world.despawn(world.spawn())],
  ['resource Tally.points: 0 in the first, 5 in', ({ world }) => (world.resource(Tally).points = 5)],
  ['Tally.byPlayer["a b"]: missing in', ({ world }) => (world.resource(Tally).byPlayer['a b'] = 1)],
  ['event Sunk[0]: missing in the first, {"depth":3}', ({ world }) => world.emit(Sunk, { depth: 3 })],
  ['the state of world.random', ({ world }) => world.random.next()],
  ["the game's tick: 0 in the first, 1 in the second", (game) => game.step()],
  ['Paint of entity 1 ("ship"): missing in', ({ world }, ship) => world.add(ship, Paint())],
];

test.each(EDITS)('it reports %s', async (message, edit) => {
  expect(await messages(edit)).toEqual([expect.stringContaining(message)]);
});

test('a resource that was only read is no difference', async () => {
  expect(await messages(({ world }) => world.resource(Tally))).toEqual([]);
});

test('an entity that took over a slot is not compared with the one before it', async () => {
  const found = await messages(({ world }, ship) => [world.despawn(ship), world.spawn(Hull())]);
  expect(found).toEqual([expect.stringMatching(/^entity 1 /), expect.stringMatching(/^entity 2097153:/)]);
});

test('a tolerance hides small differences, and a limit cuts the list', async () => {
  const edit: Edit = ({ world }, ship) => world.set(ship, Hull({ armour: 0.11, route: [[1.01, 3]] }));
  expect(await messages(edit)).toHaveLength(3);
  expect(await messages(edit, { limit: 2 })).toHaveLength(2);
  expect(await messages(edit, { tolerance: 0.05 })).toEqual([expect.stringContaining('route[0][1]')]);
});

test('with hashedOnly, the list is empty exactly when the hashes agree', async () => {
  const script = fc.subarray(EDITS.map(([, edit]) => edit));
  const play = (edits: Edit[]): Promise<Runtime> =>
    edited((game, ship) => edits.map((edit) => game.world.isAlive(ship) && edit(game, ship)));
  await fc.assert(
    fc.asyncProperty(script, fc.nat(EDITS.length), async (edits, dropped) => {
      const [a, b] = await Promise.all([play(edits), play(edits.toSpliced(dropped, 1))]);
      expect(diffSaves(a.save(), b.save(), { hashedOnly: true }).length === 0).toBe(a.hash() === b.hash());
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('a damaged save and a bad option are refused', async () => {
  const save = (await edited(() => {})).save();
  expect(() => diffSaves(save, save.slice(0, -3))).toThrow(SaveError);
  expect(() => diffSaves(save, save, { limit: 0 })).toThrow(/limit/);
});
