// A step must cost by what has changed. These tests count work, so they do not depend on the machine.
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  Body,
  Box,
  Circle,
  DistanceJoint,
  Position,
  Rotation,
  Sleeping,
  Velocity,
  WrapArea,
} from '../../components/index.ts';
import { slotOf } from '../../src/index.ts';
import { storeOf, trackChanges } from '../../src/plugin-kit/index.ts';
import { BodyTable } from '../../systems/physics/bodies/body-table.ts';
import { box2d } from '../../systems/physics/box2d/index.ts';
import { PairMap } from '../../systems/physics/pair-map.ts';
import { planck } from '../../systems/physics/planck/index.ts';
import { BoundsTree } from '../../systems/physics/queries/bounds-tree.ts';
import { EARTH, ENGINES, start } from '../support/physics-scene.ts';

const COUNT = 200;

/** How many times an action looks at a body, a component or the tree of a wrapping world, and lists all pairs. */
function workOf(world, action): { looks: number; passes: number } {
  const looks = [
    vi.spyOn(BodyTable.prototype, 'handleAt'),
    vi.spyOn(Object.getPrototypeOf(storeOf(world, Body)), 'has'),
    vi.spyOn(BoundsTree.prototype, 'set'),
    vi.spyOn(BoundsTree.prototype, 'search'),
  ];
  const passes = [vi.spyOn(PairMap.prototype, 'values'), vi.spyOn(PairMap.prototype, Symbol.iterator)];
  action();
  const total = (spies) => spies.reduce((sum, { mock }) => sum + mock.calls.length, 0);
  const work = { looks: total(looks), passes: total(passes) };
  vi.restoreAllMocks();
  return work;
}

describe.each(ENGINES)('on %s', (_, engine) => {
  /** Pairs of jointed crates, asleep on a floor, and one ball that flies above them. */
  async function yard(wraps = false) {
    const scene = await start(engine(), EARTH);
    const { game, world, ball } = scene;
    const width = COUNT * 50;
    if (wraps) Object.assign(world.resource(WrapArea), { width });
    world.spawn(Position({ x: width / 2, y: 110 }), Box({ width, height: 20 }), Body({ type: 'static' }));
    const crates = Array.from({ length: COUNT }, (_, at) =>
      world.spawn(Position({ x: at * 50 + 25, y: 90 }), Box(), Body()),
    );
    for (let at = 0; at < COUNT; at += 2) world.spawn(DistanceJoint({ a: crates[at], b: crates[at + 1] }));
    const flier = ball(0, -200, { gravityScale: 0 }, { x: 60 });
    game.step(45);
    expect(world.query(Sleeping).size).toBe(COUNT);
    return { ...scene, crates, flier };
  }

  test.each([
    ['as it was built', false, () => undefined],
    ['after a load', false, (game) => game.load(game.save())],
    ['in a world that wraps', true, () => undefined],
  ])('a step, a spawn and a despawn leave the sleepers alone %s', async (_, wraps, prepare) => {
    const { game, world, ball } = await yard(wraps);
    prepare(game);
    game.step(2);
    const { looks, passes } = workOf(world, () => {
      const extra = ball(500, -400);
      game.step();
      world.despawn(extra);
      game.step();
    });
    expect([looks < COUNT / 2, passes], `${looks} looks`).toEqual([true, 0]);
  });

  test('touching does not pass over the contacts', async () => {
    const { game, world, crates } = await yard();
    const { passes } = workOf(world, () => expect(game.physics.touching(crates[7])).toHaveLength(1));
    expect(passes).toBe(0);
  });

  test('a step logs exactly the slots that moved', async () => {
    const { game, world, flier } = await yard();
    const logs = [Position, Rotation, Velocity].map((component) => trackChanges(world, [component]));
    for (const log of logs) log.skip();
    game.step();
    for (const log of logs) expect([...log.take()]).toEqual([slotOf(flier)]);
  });

  test('writing the values that a sleeper has neither wakes nor rebuilds it', async () => {
    const [written, untouched] = [await yard(), await yard()];
    const { game, world, crates, flier } = written;
    for (const entity of [crates[3], flier]) {
      for (const component of [Position, Rotation, Velocity, Body, entity === flier ? Circle : Box]) {
        world.set(entity, component(world.get(entity, component)));
      }
    }
    world.add(flier, Sleeping());
    world.remove(flier, Sleeping);
    for (const joint of world.query(DistanceJoint)) world.edit(joint, DistanceJoint).frequency = 0;
    for (const each of [game, untouched.game]) each.step(3);
    expect([world.query(Sleeping).size, game.hash()]).toEqual([COUNT, untouched.game.hash()]);
  });
});

test('on Planck a still sensor is searched only when something near it changes', async () => {
  const { game, world, ball, run } = await start(planck());
  const sensors = Array.from({ length: COUNT }, (_, at) =>
    world.spawn(Position({ x: at * 50 }), Box(), Body({ type: 'static', sensor: true })),
  );
  const visitor = ball(0, -60, {}, { y: 120 });
  game.step();
  const search = vi.spyOn(game.physics.native(planck()).world, 'queryAABB');
  expect(run(60)).toEqual([
    ['begun', sensors[0], visitor],
    ['ended', sensors[0], visitor],
  ]);
  expect(search.mock.calls.length).toBeLessThanOrEqual(2 * 60);
});

test('in a world that wraps, laying out only what changed gives the same game as laying out everything', async () => {
  const type = fc.constantFrom('dynamic', 'dynamic', 'dynamic', 'kinematic', 'static');
  const place = fc.record({ x: fc.integer({ min: -90, max: 90 }), y: fc.integer({ min: -200, max: 200 }) });
  const bodies = fc.array(fc.tuple(place, type), { minLength: 30, maxLength: 40 });
  const edits = fc.array(fc.tuple(fc.nat(3), fc.nat(), place), { minLength: 4, maxLength: 6 });
  const engine = box2d();
  const property = fc.asyncProperty(bodies, edits, async (bodies, edits) => {
    const play = async (forgets: boolean) => {
      const { game, world } = await start(engine);
      Object.assign(world.resource(WrapArea), { width: 600, height: 600 });
      for (const [position, type] of bodies) {
        world.spawn(
          Position(position),
          Velocity(),
          Circle({ radius: 12 }),
          Body({ type, linearDamping: 20 }),
        );
      }
      game.step(50);
      let point = game.checkpoint();
      for (const [kind, pick, vector] of edits) {
        const all = [...world.query(Body)];
        const [entity, next] = [all[pick % all.length], all[(pick + 1) % all.length]];
        if (kind === 0) world.despawn(entity);
        else if (kind === 1) world.set(entity, Position(vector));
        else if (kind === 2) world.set(entity, Velocity(vector));
        else world.spawn(DistanceJoint({ a: entity, b: next }));
        for (let step = 0; step < 6; step++) {
          // A rollback makes the next step lay out every body.
          point = game.checkpoint(point);
          if (forgets) game.rollback(point);
          game.step();
        }
      }
      const hash = game.hash();
      await game.destroy();
      return hash;
    };
    expect(await play(false)).toBe(await play(true));
  });
  await fc.assert(property, { seed: 1, numRuns: 10 });
});
