import * as bitecs from 'bitecs';
import { And, asBuffer, hasComponent, Not, Or, observe, onAdd, onRemove, query } from 'bitecs';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  createRuntime,
  defineComponent,
  defineEvent,
  defineResource,
  Local,
  slotOf,
} from '../../src/index.ts';
import { bitecsOf } from './index.ts';

const Health = defineComponent('BitecsHealth', { points: 'i32' }, { points: 3 });
const Fire = defineComponent('BitecsFire');
const Ice = defineComponent('BitecsIce');
const Deaths = defineResource('BitecsDeaths', { count: 0, order: [] });
const Died = defineEvent('BitecsDied');

async function start(options = {}) {
  const game = await createRuntime(options);
  onTestFinished(() => game.destroy());
  const { world } = game;
  const [H, F, I] = [Health, Fire, Ice].map((component) => world.columns(component));
  return { game, world, ecs: bitecsOf(world), H, F, I };
}

/** Notes each call of both observers of some terms, as `+id` or `-id`. */
function listen(ecs, ...terms) {
  const heard = [];
  observe(ecs, onAdd(...terms), (id) => heard.push(`+${id}`));
  observe(ecs, onRemove(...terms), (id) => heard.push(`-${id}`));
  return heard;
}

describe('queries', () => {
  test('find slots, with each operator, among entities that are older than bitecsOf', async () => {
    const { world } = await createRuntime();
    for (const parts of [[Health()], [Health(), Fire()], [Ice()], []]) world.spawn(...parts);
    const ecs = bitecsOf(world);
    const [H, F, I] = [Health, Fire, Ice].map((component) => world.columns(component));
    expect(bitecsOf(world)).toBe(ecs);
    expect(query(ecs, [H])).toEqual([1, 2]);
    expect(query(ecs, [And(H, F)])).toEqual([2]);
    expect(query(ecs, [Or(F, I)])).toEqual([2, 3]);
    expect(query(ecs, [Not(H)])).toEqual([3, 4]);
    expect(query(ecs, [H, Not(F)], asBuffer)).toEqual(Uint32Array.of(1));
    expect(query(ecs, [])).toEqual([1, 2, 3, 4]);

    const local = slotOf(world.spawn(Local(), Fire()));
    expect(query(ecs, [])).toEqual([1, 2, 3, 4, local]);
    expect(bitecs.getAllEntities(ecs)).toEqual([1, 2, 3, 4, local]);
    expect(bitecs.getEntityComponents(ecs, 2)).toEqual([F, H]);
    expect([bitecs.entityExists(ecs, 4), bitecs.entityExists(ecs, 5)]).toEqual([true, false]);
  });

  test('agree with a bitecs world of its own, and list in ascending order, whatever the history', async () => {
    const change = fc.tuple(
      fc.constantFrom('spawn', 'despawn', 'add', 'remove'),
      fc.nat(7),
      fc.subarray([0, 1, 2]),
    );
    const termsOf = ([a, b, c]) => [[a], [a, b], [Or(b, c)], [a, Not(c)], [Not(a, b)], [And(a, b), Or(b, c)]];
    const holds = fc.asyncProperty(fc.array(change, { maxLength: 60, size: 'max' }), async (changes) => {
      const { world, ecs, H, F, I } = await start();
      const [plain, own] = [bitecs.createWorld(), [{}, {}, {}]];
      const ids = new Map();
      const members = termsOf([H, F, I]).map((terms) => {
        const heard = new Set();
        observe(ecs, onAdd(...terms), (id) => heard.add(heard.has(id) ? 'twice' : id));
        observe(ecs, onRemove(...terms), (id) => heard.delete(id) || heard.add('twice'));
        return heard;
      });
      for (const [kind, pick, which] of changes) {
        const [ours, theirs] = [[Health, Fire, Ice], own].map((all) => which.map((index) => all[index]));
        const entity = [...ids.keys()][pick % ids.size];
        if (kind === 'spawn' || !entity) {
          ids.set(world.spawn(...ours.map((each) => each())), bitecs.addEntity(plain, ...theirs));
        } else if (kind === 'despawn') {
          world.despawn(entity);
          bitecs.removeEntity(plain, ids.get(entity));
          ids.delete(entity);
        } else if (kind === 'add') {
          world.add(entity, ...ours.map((each) => each()));
          bitecs.addComponents(plain, ids.get(entity), theirs);
        } else {
          world.remove(entity, ...ours);
          bitecs.removeComponent(plain, ids.get(entity), ...theirs);
        }
        for (const [index, terms] of termsOf([H, F, I]).entries()) {
          const found = query(plain, termsOf(own)[index]);
          const slots = [...ids].filter(([, id]) => found.includes(id)).map(([each]) => slotOf(each));
          expect(query(ecs, terms)).toEqual(slots.sort((a, b) => a - b));
          expect(members[index]).toEqual(new Set(slots));
        }
      }
    });
    await fc.assert(holds, { seed: 12, numRuns: 40 });
  });

  test('a loop visits each id once, though it despawns, spawns and runs the same query', async () => {
    const { game, world, ecs, H } = await start();
    for (let count = 0; count < 4; count++) world.spawn(Health());
    const visited = [];
    game.ticker.add({
      name: 'renew',
      step() {
        for (const id of query(ecs, [H])) {
          visited.push([id, query(ecs, [H]).length]);
          world.despawn(world.entityAt(id));
          world.spawn(Health());
        }
      },
    });
    game.step();
    expect(visited).toEqual([1, 2, 3, 4].map((id) => [id, 4]));
    expect(query(ecs, [H])).toEqual([5, 6, 7, 8]);
  });

  test('take more components than one mask holds, and fields named as the properties of set are', async () => {
    const { world, ecs } = await start();
    const many = Array.from({ length: 40 }, (_, index) =>
      defineComponent(`BitecsPart${index}`, { component: 'u8', data: 'u8' }),
    );
    const columns = many.map((component) => world.columns(component));
    bitecs.registerComponents(ecs, columns);
    const entity = world.spawn(...many.map((component) => component()));
    expect(query(ecs, columns)).toEqual([1]);
    world.remove(entity, many[39]);
    expect(query(ecs, [columns[0], Not(columns[39])])).toEqual([1]);
    expect(() => bitecs.removeComponent(ecs, 1, columns[38])).toThrow('world.remove');
  });

  test('removeQuery and deleteWorld end their observers, and both can be asked for again', async () => {
    const { world, ecs, H, F } = await start();
    const [removed, deleted] = [listen(ecs, H), listen(ecs, F)];
    bitecs.removeQuery(ecs, [H]);
    world.spawn(Health());
    expect(query(ecs, [H])).toEqual([1]);
    bitecs.deleteWorld(ecs);
    world.spawn(Fire());
    expect([removed, deleted]).toEqual([[], []]);
    expect(query(bitecsOf(world), [Or(H, F)])).toEqual([1, 2]);
  });
});

describe('observers', () => {
  test('hear once of each whole change, and can read its values', async () => {
    const { world, ecs, H, F, I } = await start();
    const [unburnt, seen] = [listen(ecs, H, Not(F)), []];
    const look = (id) => seen.push([H.points[id], hasComponent(ecs, id, I), query(ecs, [H]).length]);
    observe(ecs, onAdd(H), look);
    const stop = observe(ecs, onRemove(H), look);
    const entity = world.spawn(Health({ points: 9 }), Fire(), Ice());
    expect(unburnt).toEqual([]);
    world.remove(entity, Fire);
    world.despawn(entity);
    expect(unburnt).toEqual(['+1', '-1']);
    expect(seen).toEqual([
      [9, true, 1],
      [9, true, 0],
    ]);
    stop();
    world.despawn(world.spawn(Health()));
    expect(seen).toHaveLength(3);
  });

  test('run in the order in which they subscribed, whichever query was used first', async () => {
    const { world, ecs, H, F } = await start();
    const order = [];
    query(ecs, [H]);
    observe(ecs, onAdd(H, Not(F)), () => order.push('first'));
    observe(ecs, onAdd(H), () => order.push('second'));
    world.spawn(Health());
    expect(order).toEqual(['first', 'second']);
  });

  test('onSet and onGet serve setComponent and getComponent', async () => {
    const { world, ecs, H } = await start();
    const entity = world.spawn(Health());
    observe(ecs, bitecs.onSet(H), (id, { points }) => {
      H.points[id] = points;
    });
    observe(ecs, bitecs.onGet(H), (id) => ({ points: H.points[id] }));
    bitecs.setComponent(ecs, 1, H, { points: 8 });
    expect([bitecs.getComponent(ecs, 1, H), world.get(entity, Health)]).toEqual([
      { points: 8 },
      { points: 8 },
    ]);
  });

  test.each([
    ['spawn', (world) => world.spawn()],
    ['despawn', (world, entity) => world.despawn(entity)],
    ['add', (world, entity) => world.add(entity, Ice())],
    ['remove', (world, entity) => world.remove(entity, Fire)],
  ])('one that tries to %s is refused and reported, and the rest go on', async (_, change) => {
    const errors = [];
    const { game, world, ecs, H, F, I } = await start({ onError: (error) => errors.push(error.message) });
    observe(ecs, onAdd(H), (id) => change(world, world.entityAt(id)));
    const heard = listen(ecs, H);
    world.spawn(Health(), Fire());
    game.step();
    expect(errors).toEqual([
      expect.stringMatching(/"bitecs observer".*cannot spawn, despawn, add or remove/),
    ]);
    expect([heard, world.size, query(ecs, [H, F, Not(I)])]).toEqual([['+1'], 1, [1]]);
  });
});

describe.each([
  ['a rollback', (game) => game.checkpoint(), (game, point) => game.rollback(point)],
  ['a load', (game) => game.save(), (game, save) => game.load(save)],
])('after %s', (_, keep, restore) => {
  test('queries are right, and observers hear the difference with the restored values', async () => {
    const { game, world, ecs, H } = await start();
    const [, gone] = [world.spawn(Health()), world.spawn(Health({ points: 7 }))];
    const moment = keep(game);
    world.despawn(gone);
    world.spawn(Health({ points: 1 }));
    world.spawn(Health());
    const [heard, points] = [listen(ecs, H), []];
    observe(ecs, onAdd(H), (id) => points.push(H.points[id]));
    restore(game, moment);
    expect([query(ecs, [H]), heard, points]).toEqual([[1, 2], ['-2', '+2', '-3'], [7]]);
  });

  test('the future is the same, though systems depend on order and observers change the game', async () => {
    const { game, world, ecs, H } = await start();
    observe(ecs, onAdd(H), (id) => {
      H.points[id] += world.random.integer(1, 9);
    });
    observe(ecs, onRemove(H), (id) => {
      world.resource(Deaths).count++;
      world.emit(Died, id);
    });
    game.ticker.add({
      name: 'wear',
      step() {
        world.resource(Deaths).order.push(...world.events(Died));
        for (const id of query(ecs, [H])) {
          H.points[id] -= world.random.integer(0, 2);
          if (H.points[id] < 0) world.despawn(world.entityAt(id));
        }
        world.spawn(Health());
      },
    });
    game.step(40);
    const [moment, then] = [keep(game), game.hash()];
    game.step(40);
    const future = game.hash();
    restore(game, moment);
    expect(game.hash()).toBe(then);
    game.step(40);
    expect(game.hash()).toBe(future);
    expect(world.resource(Deaths).count).toBeGreaterThan(50);
  });
});

const ChildOf = bitecs.createRelation();

test.each([
  ['addEntity', 'world.spawn', ({ ecs }) => bitecs.addEntity(ecs)],
  ['addPrefab', 'world.spawn', ({ ecs }) => bitecs.addPrefab(ecs)],
  ['removeEntity', 'world.despawn', ({ ecs }) => bitecs.removeEntity(ecs, 1)],
  ['addComponent', 'world.add', ({ ecs, F }) => bitecs.addComponent(ecs, 1, F)],
  ['setComponent of a new one', 'world.add', ({ ecs, F }) => bitecs.setComponent(ecs, 1, F, {})],
  ['removeComponent', 'world.remove', ({ ecs, H }) => bitecs.removeComponent(ecs, 1, H)],
  ['resetWorld', 'reset the world', ({ ecs }) => bitecs.resetWorld(ecs)],
  ['adding a relation', 'relations', ({ ecs }) => bitecs.addComponent(ecs, 1, ChildOf(1))],
  ['a query of a relation', 'relations', ({ ecs }) => query(ecs, [ChildOf(bitecs.Wildcard)])],
  ['Hierarchy', 'relations', ({ ecs, H }) => query(ecs, [H, bitecs.Hierarchy(ChildOf)])],
  ['a component of its own', 'defineComponent', ({ ecs }) => query(ecs, [{ x: [] }])],
  ['onSet of such a component', 'defineComponent', ({ ecs }) => observe(ecs, bitecs.onSet({}), () => {})],
  ['a component in place of its columns', 'world.columns(BitecsFire)', ({ ecs }) => query(ecs, [Fire])],
  ['hasComponent with one', 'world.columns(BitecsFire)', ({ ecs }) => hasComponent(ecs, 1, Fire)],
  ['a nested operator', 'inside another', ({ ecs, H, F }) => query(ecs, [Or(And(H, F))])],
  ['a game in place of a world', 'game.world', ({ game }) => bitecsOf(game)],
])('%s is refused, and changes nothing', async (_, fix, attempt) => {
  const started = await start();
  const { game, world, ecs, H, F } = started;
  world.spawn(Health());
  const [hash, heard] = [game.hash(), listen(ecs, H, Not(F))];
  expect(() => attempt(started)).toThrow(fix);
  expect([game.hash(), heard]).toEqual([hash, []]);
  world.spawn(Health(), Fire());
  expect([query(ecs, [H, Not(F)]), query(ecs, [F]), bitecs.getAllEntities(ecs)]).toEqual([[1], [2], [1, 2]]);
});
