import { describe, expect, test } from 'vitest';
import {
  Body,
  Box,
  Chain,
  Circle,
  Compound,
  Cutout,
  DistanceJoint,
  InScene,
  JointFrame,
  Outline,
  Parent,
  Position,
  Renderable,
  RevoluteJoint,
  Rotation,
  Scale,
  Sleeping,
  Velocity,
} from '../../components/index.ts';
import { add, outlineArea, outlineContains, polygonCorners } from '../../src/geometry/index.ts';
import {
  createRuntime,
  defineComponent,
  distance,
  type Entity,
  Local,
  type Plugin,
  type World,
} from '../../src/index.ts';
import { spawnWith } from '../../src/plugin-kit/index.ts';
import { areaOf, momentumOf, outlineOf } from '../../tests/fracture/measure.ts';
import { ENGINE_PAIRS, physicsGame } from '../../tests/support/physics-game.ts';
import { hierarchy } from '../hierarchy/index.ts';
import { motion } from '../motion/index.ts';
import { replay, verifyReplay } from '../replay/index.ts';
import { tween, tweens } from '../tweens/index.ts';
import { wrap } from '../wrap/index.ts';
import { carve, Fractured, LocalFractured, shatter, slice } from './index.ts';
import { fragmentsOf } from './regions/fragments.ts';

const at = (x: number, y: number) => ({ x, y });
const square = (x: number, y: number, half: number) =>
  [at(-half, -half), at(half, -half), at(half, half), at(-half, half)].map((corner) => add(corner, at(x, y)));
/** Points in 1/1024 px, to which a cut rounds. */
const onGrid = (...points: [number, number][]) => points.map(([x, y]) => at(x / 1024, y / 1024));
const areas = (world: World, pieces: Entity[]) => pieces.map((piece) => Math.round(areaOf(world, [piece])));
const covers = (world: World, piece: Entity, x: number, y: number) =>
  outlineContains(outlineOf(world, piece), at(x, y));
/** Cuts a plank at x = 20, into a left piece of 70 px and a right one of 30. */
const saw = (world: World, plank: Entity) => slice(world, plank, at(20, -50), at(20, 50));
const PLANK = [Position(), Box({ width: 100, height: 20 })];

async function start(...plugins: Plugin[]) {
  const game = await createRuntime({ plugins });
  return { game, world: game.world };
}

describe('slice', () => {
  test('leaves centred Outlines that copy the components, and the largest keeps the entity', async () => {
    const Ore = defineComponent('Ore', { grade: 'u8' });
    const { world } = await start();
    const plank = world.spawn(...PLANK, Ore({ grade: 3 }), Renderable({ fill: 0x123456 }));
    const pieces = saw(world, plank);
    expect(pieces[0]).toBe(plank);
    expect(areas(world, pieces)).toEqual([1400, 600]);
    expect(pieces.map((piece) => Math.round(world.get(piece, Position).x))).toEqual([-15, 35]);
    for (const piece of pieces) {
      expect([world.has(piece, Box), world.get(piece, Outline).points.length]).toEqual([false, 4]);
      expect([world.get(piece, Ore).grade, world.get(piece, Renderable).fill]).toEqual([3, 0x123456]);
    }
    expect(world.events(Fractured)).toEqual([{ kind: 'slice', entity: plank, pieces }]);
  });

  test('cuts from corner to corner', async () => {
    const { world } = await start();
    expect(areas(world, slice(world, world.spawn(...PLANK), at(-50, -10), at(50, 10)))).toEqual([1000, 1000]);
  });

  test('cuts only the arms that the segment crosses wholly', async () => {
    const { world } = await start();
    const points = [at(0, 0), at(10, 0), at(10, 40), at(30, 40), at(30, 0), at(40, 0), at(40, 50), at(0, 50)];
    const cut = (x: number) =>
      slice(world, world.spawn(Position(), Outline({ points })), at(-5, 20), at(x, 20));
    expect(areas(world, cut(35))).toEqual([1000, 200]);
    expect(areas(world, cut(45))).toEqual([800, 200, 200]);
  });

  test.each([
    ['misses', at(60, -50), at(60, 50)],
    ['runs along an edge', at(-80, 10), at(80, 10)],
    ['touches a corner', at(40, 20), at(60, 0)],
    ['lies wholly inside', at(-20, 0), at(20, 0)],
    ['stops halfway', at(0, -50), at(0, 0)],
    ['has no length', at(0, 0), at(0, 0)],
    ['would leave a sliver', at(-80, 9.7), at(80, 9.7)],
  ])('changes nothing if it %s', async (_, from, to) => {
    const { game, world } = await start();
    const plank = world.spawn(...PLANK);
    const hash = game.hash();
    expect(slice(world, plank, from, to)).toEqual([plank]);
    expect(game.hash()).toBe(hash);
  });

  test('keeps a thinner piece when minThickness allows it', async () => {
    const { world } = await start();
    const pieces = slice(world, world.spawn(...PLANK), at(-80, 9.7), at(80, 9.7), { minThickness: 0.1 });
    expect(areas(world, pieces)).toEqual([1970, 30]);
  });

  test("keeps each part's material in a compound", async () => {
    const { world } = await start();
    const head = { shape: 'box', width: 20, height: 40, x: 50, density: 8, friction: 0.9 } as const;
    const parts = [{ shape: 'box', width: 80, height: 10 }, head] as const;
    const hammer = () => world.spawn(Position(), Compound({ parts }), Body({ density: 2, friction: 0.25 }));
    const [iron, wood] = slice(world, hammer(), at(39.9995, -50), at(39.9995, 50));
    expect(world.get(iron, Body).density + world.get(wood, Body).density).toBe(10);
    expect([iron, wood].map((piece) => world.has(piece, Compound))).toEqual([false, false]);

    const [heavy] = slice(world, hammer(), at(0, -50), at(0, 50));
    expect(world.get(heavy, Body)).toMatchObject({ density: 2, friction: Math.fround(0.9) });
    expect(world.get(heavy, Compound).parts).toMatchObject([{ density: 6 }]);
    const [again] = slice(world, heavy, at(10, -50), at(10, 50));
    expect(world.get(again, Compound).parts).toMatchObject([{ density: 6 }]);
  });

  test('keeps the mass of a dense sliver of a compound where it was', async () => {
    const { world } = await start();
    const head = { shape: 'box', width: 20, height: 20, x: 40, density: 50 } as const;
    const parts = [{ shape: 'box', width: 100, height: 20 }, head] as const;
    const hammer = world.spawn(
      Position(),
      Velocity({ angular: 1 }),
      Compound({ parts }),
      Body({ density: 1 }),
    );
    const before = momentumOf(world, [hammer], at(0, 0));
    const pieces = slice(world, hammer, at(30.4, -50), at(30.4, 50));
    expect(world.get(pieces[0], Body).density).toBe(1);
    expect(momentumOf(world, pieces, at(0, 0)).angular / before.angular).toBeCloseTo(1, 2);
  });

  test('does not spread the lightness of a sliver over a dense piece', async () => {
    const { world } = await start();
    const shaft = { shape: 'box', width: 80, height: 20, x: -10 } as const;
    const head = { shape: 'box', width: 4, height: 20, x: 32, density: 50 } as const;
    const hammer = world.spawn(Position(), Compound({ parts: [shaft, head] }), Body({ density: 1 }));
    const [, tip] = slice(world, hammer, at(29.6, -50), at(29.6, 50));
    expect(world.get(tip, Body).density).toBe(1);
    expect(world.get(tip, Compound).parts).toMatchObject([{ density: 49 }]);
  });
});

describe('shatter', () => {
  test.each([2, 3, 8, 9, 40, 100])('breaks a convex shape into just %i pieces', async (pieces) => {
    const { world } = await start();
    for (const point of [at(0, 0), at(100, 0), at(30, -60), at(400, 400)]) {
      const disc = world.spawn(Position(), Circle({ radius: 100 }));
      expect(shatter(world, disc, { at: point, pieces })).toHaveLength(pieces);
    }
  });

  test('makes cracks that meet at the point, with smaller pieces near it', async () => {
    const { world } = await start();
    const point = at(-60, 20);
    const pieces = shatter(world, world.spawn(Position(), Box({ width: 200, height: 200 })), {
      at: point,
      pieces: 20,
    });
    const near = pieces.filter((piece) =>
      outlineOf(world, piece).some((corner) => distance(corner, point) < 0.1),
    );
    expect(near.length).toBeGreaterThanOrEqual(3);
    expect(areaOf(world, near) / near.length).toBeLessThan((0.7 * 40_000) / 20);
  });

  test('follows its seed, and leaves world.random alone', async () => {
    const [{ world }, other] = [await start(), await start()];
    const pattern = (seed: number) => areas(world, shatter(world, world.spawn(...PLANK), { seed }));
    expect(pattern(1)).toEqual(pattern(1));
    expect(pattern(1)).not.toEqual(pattern(2));
    expect(world.random.next()).toBe(other.world.random.next());
  });

  test('makes fewer pieces of a tiny shape, and none of a speck', async () => {
    const { world } = await start();
    const crumbs = shatter(world, world.spawn(Position(), Box({ width: 4, height: 4 })), { pieces: 100 });
    expect(crumbs.length).toBeGreaterThan(1);
    expect(areaOf(world, crumbs)).toBeCloseTo(16, 1);
    const speck = world.spawn(Position(), Circle({ radius: 0.4 }));
    expect(shatter(world, speck)).toEqual([speck]);
  });
});

describe('carve', () => {
  test('makes a hole in one entity, which keeps its Position if it does not move', async () => {
    const { world } = await start();
    const wall = world.spawn(Position(at(5, 5)), Box({ width: 100, height: 100 }));
    expect(carve(world, wall, square(20, 20, 10))).toEqual([wall]);
    expect([covers(world, wall, 20, 20), covers(world, wall, 0, 0)]).toEqual([false, true]);
    expect([areas(world, [wall]), world.get(wall, Position)]).toEqual([[9600], at(5, 5)]);
  });

  test('does not let the slit of a hole split anything later', async () => {
    const { world } = await start();
    const ring = () =>
      carve(world, world.spawn(Position(), Box({ width: 100, height: 100 })), square(0, 0, 20))[0];
    expect(areas(world, slice(world, ring(), at(-60, 0), at(60, 0)))).toEqual([4200, 4200]);
    const [opened, ...others] = carve(world, ring(), square(0, 35, 18));
    expect([others, world.get(opened, Outline).points.length]).toEqual([[], 12]);
  });

  test('takes holes that touch at their corners, and the island that they free', async () => {
    const { world } = await start();
    let pieces = [world.spawn(Position(), Box({ width: 100, height: 100 }))];
    for (const { x, y } of [at(-10, 0), at(0, -10), at(10, 0), at(0, 10)])
      pieces = carve(world, pieces[0], square(x, y, 5));
    expect(areas(world, pieces)).toEqual([9500, 100]);
  });

  test('keeps a hole whose corner is within rounding of the edge', async () => {
    const { world } = await start();
    const points = onGrid([-21342, -31123], [3633, 5141], [-7330, 12691], [-32305, -23573]);
    const hole = onGrid([-11024, -9549], [-9428, -3468], [-24518, -12265]);
    expect(areas(world, carve(world, world.spawn(Position(), Outline({ points })), hole))).toEqual([
      559 - 37,
    ]);
  });

  test('opens a hole that lies along the edge, and so has no room for a slit', () => {
    const outer = onGrid([-19381, 3424], [-10103, 27888], [-28417, 37930], [-38632, 13338], [-28258, 103]);
    const hole = onGrid([-20992, 4096], [-20992, 18432], [-13689, 18432], [-19126, 4096]);
    const [{ points }, ...others] = fragmentsOf([[outer, hole]], 0.5);
    expect(others).toEqual([]);
    expect(outlineArea(points)).toBeCloseTo(outlineArea(outer) - outlineArea(hole), 0);
  });

  test('does not take a hole for a piece when rounding has moved its corners outside', async () => {
    const { world } = await start();
    const points = onGrid([45017, -1520], [50892, 10778], [35870, 32578], [10742, 26746], [18267, -10515]);
    const hole = onGrid([13894, 26415], [10742, 26745], [12839, 16362]);
    const rock = world.spawn(Position(), Outline({ points }));
    const whole = areaOf(world, [rock]);
    expect(areas(world, carve(world, rock, hole))).toEqual([Math.round(whole - 15.3)]);
  });

  test('takes points that cross themselves, in either direction', async () => {
    const { world } = await start();
    const bow = [at(-10, -10), at(10, 10), at(10, -10), at(-10, 10)];
    expect(areas(world, carve(world, world.spawn(Position(), Box({ width: 40, height: 40 })), bow))).toEqual([
      1400,
    ]);
  });

  test('despawns what it covers, and changes nothing that it only touches', async () => {
    const { game, world } = await start();
    const plank = world.spawn(...PLANK);
    const hash = game.hash();
    expect([carve(world, plank, square(60, 0, 10)), game.hash()]).toEqual([[plank], hash]);
    expect([carve(world, plank, square(0, 0, 50)), world.isAlive(plank)]).toEqual([[], false]);
    expect(world.events(Fractured)).toEqual([{ kind: 'carve', entity: plank, pieces: [] }]);
  });
});

describe('a cut', () => {
  test('that is refused says why, and changes nothing', async () => {
    const { game, world } = await start(wrap({ width: 200, height: 200 }));
    const [plank, spoilt, dead] = [0, 1, 2].map(() => world.spawn(...PLANK, Renderable()));
    const [line, bare, nowhere] = [
      world.spawn(Position(), Chain()),
      world.spawn(Position()),
      world.spawn(Box()),
    ];
    world.despawn(dead);
    world.columns(Renderable).alpha[Number(spoilt)] = Number.NaN;
    const hash = game.hash();
    const refusals: [() => unknown, RegExp][] = [
      [() => shatter(world, dead), /not alive/],
      [() => shatter(world, line), /Chain, which has no inside/],
      [() => shatter(world, bare), /no shape/],
      [() => shatter(world, nowhere), /no Position/],
      [() => shatter(world, spoilt), /alpha is NaN/],
      [() => shatter(world, plank, { pieces: 1e6 }), /pieces is 1000000.*1 to 256/],
      [() => shatter(world, plank, { peices: 3 } as never), /no option "peices"/],
      [() => shatter(world, plank, { speed: -1 }), /speed is -1/],
      [() => slice(world, plank, at(0, 0), at(Number.NaN, 0)), /to.x is NaN/],
      [() => carve(world, plank, [at(0, 0)]), /3 to 256 points/],
      [() => carve(world, plank, [at(0, 0), at(9, 9), undefined as never]), /points\[2\].x is undefined/],
      [() => carve(world, plank, square(0, 0, 1e6)), /copies of the wrap area/],
    ];
    for (const [cut, message] of refusals) expect(cut).toThrow(message);
    expect(game.hash()).toBe(hash);
  });

  test('without physics leaves each piece moving as that part did', async () => {
    const { world } = await start(motion());
    const plank = world.spawn(...PLANK, Rotation(), Velocity({ x: 7, angular: 2 }));
    const [left, right] = saw(world, plank).map((piece) => world.get(piece, Velocity));
    expect([left.x, Math.round(left.y), left.angular, Math.round(right.y)]).toEqual([7, -30, 2, 70]);
  });

  test('meets an entity across a wrap edge, and both ends of a floor as wide as the world', async () => {
    const { world } = await start(wrap({ width: 400, height: 300 }));
    const rock = () => world.spawn(Position(at(395, 100)), Velocity(), Box({ width: 60, height: 20 }));
    const pieces = slice(world, rock(), at(5, 50), at(5, 150));
    expect(pieces.map((piece) => Math.round(world.get(piece, Position).x))).toEqual([385, 15]);
    const shards = shatter(world, rock(), { at: at(10, 100), pieces: 3 });
    for (const shard of shards) {
      expect(outlineOf(world, shard).some(({ x, y }) => distance(at(x % 400, y), at(10, 100)) < 0.1)).toBe(
        true,
      );
    }
    const floor = world.spawn(Position(at(200, 250)), Box({ width: 400, height: 40 }));
    expect(areas(world, carve(world, floor, square(0, 230, 10)))).toEqual([16_000 - 200]);
  });

  test('gives each child to the piece under it, where it stays', async () => {
    const { game, world } = await start(hierarchy());
    const plank = world.spawn(...PLANK, Rotation({ angle: 0.2 }), Scale({ x: 2 }));
    const children = [-20, 20, 60].map((x) => world.spawn(Parent({ entity: plank, x })));
    const label = world.spawn(Local(), Parent({ entity: plank, x: 20 }));
    game.step();
    const before = children.map((child) => world.get(child, Position));
    const [left, right] = saw(world, plank);
    game.step();
    expect([...children, label].map((child) => world.get(child, Parent).entity)).toEqual([
      left,
      right,
      right,
      left,
    ]);
    for (const [index, child] of children.entries()) {
      expect(distance(world.get(child, Position), before[index])).toBeLessThan(0.001);
    }
  });

  test('of a child, or of what a tween moves, leaves the pieces in place', async () => {
    const { game, world } = await start(hierarchy(), tweens());
    const frame = world.spawn(Position(), Rotation({ angle: 1 }), Scale({ x: -2 }));
    const [child, lift] = [world.spawn(...PLANK, Parent({ entity: frame })), world.spawn(...PLANK)];
    tween(world, lift, Position, { x: 0, y: 60 }, { seconds: 1 });
    game.step();
    const [shards, halves] = [shatter(world, child), saw(world, lift)];
    const before = shards.map((shard) => world.get(shard, Position));
    game.step(70);
    for (const [index, shard] of shards.entries()) {
      expect(distance(world.get(shard, Position), before[index])).toBeLessThan(0.001);
    }
    expect(halves.map((half) => Math.round(world.get(half, Position).x))).toEqual([-15, 35]);
  });

  test("keeps each piece's place in the picture, and the scene of the whole", async () => {
    const { world } = await start();
    const plank = world.spawn(...PLANK, Scale({ x: 0.5, y: 0.5 }));
    const [, right] = spawnWith(world, [InScene({ name: 'menu' })], () => saw(world, plank));
    const pieces = shatter(world, right, { pieces: 3 });
    for (const piece of pieces) {
      const cutout = world.get(piece, Cutout);
      expect(distance(add(world.get(piece, Position), cutout), at(0, 0))).toBeLessThan(0.001);
      expect([cutout.scaleX, world.has(piece, InScene)]).toEqual([0.5, false]);
    }
  });

  test('of a Local entity leaves the hash alone', async () => {
    const { game, world } = await start();
    const hash = game.hash();
    const pieces = shatter(world, world.spawn(Local(), ...PLANK));
    expect(pieces.filter((piece) => world.has(piece, Local))).toHaveLength(8);
    expect([game.hash(), world.events(LocalFractured).length]).toEqual([hash, 1]);
  });
});

describe.each(ENGINE_PAIRS)('on %s', (_, engine) => {
  test.each([0, 5])(
    'a joint goes to the piece at its anchor, %i steps after it was spawned',
    async (steps) => {
      const game = await physicsGame(engine, [], 300);
      const { world } = game;
      const post = world.spawn(Position(at(-45, -40)), Body({ type: 'static' }));
      const plank = world.spawn(...PLANK, Body({ mask: 0 }));
      const hinge = world.spawn(RevoluteJoint({ a: post, b: plank, anchor: at(45, 0) }));
      const rod = world.spawn(DistanceJoint({ a: plank, b: post }));
      game.step(steps);
      const [left, right] = saw(world, plank);
      game.step(40);
      expect([world.get(rod, DistanceJoint).a, world.get(hinge, RevoluteJoint).b]).toEqual([left, right]);
      expect(world.get(rod, JointFrame).ax).toBeCloseTo(15, 0);
      expect(distance(world.get(right, Position), at(45, 0))).toBeCloseTo(10, 0);
      expect(game.physics.jointCount).toBe(2);
    },
  );

  test('a joint whose anchor is carved away goes with it', async () => {
    const game = await physicsGame(engine);
    const { world } = game;
    const [wall, lamp] = [
      world.spawn(...PLANK, Body({ type: 'static' })),
      world.spawn(Position(at(0, 60)), Circle(), Body()),
    ];
    const joints = [-40, 40].map((x) => world.spawn(DistanceJoint({ a: wall, b: lamp, anchorA: at(x, 5) })));
    game.step();
    carve(world, wall, square(40, 10, 8));
    game.step();
    expect([joints.map((joint) => world.isAlive(joint)), game.physics.jointCount]).toEqual([
      [true, false],
      1,
    ]);
  });

  test('a sleeper falls into the crater that is carved under it', async () => {
    const game = await physicsGame(engine, [], 500);
    const { world } = game;
    const ground = world.spawn(
      Position(at(0, 100)),
      Box({ width: 400, height: 200 }),
      Body({ type: 'static' }),
    );
    const crate = world.spawn(Position(at(0, -10)), Box(), Body());
    game.step(60);
    expect(world.has(crate, Sleeping)).toBe(true);
    carve(world, ground, square(0, 0, 40));
    game.step(60);
    expect(Math.abs(world.get(crate, Position).y - 30)).toBeLessThan(1);
  });

  test('the pieces of a spinning hammer go on as they would have inside it', async () => {
    const game = await physicsGame(engine);
    const { world } = game;
    const parts = [
      { shape: 'box', width: 100, height: 20 },
      { shape: 'circle', radius: 15, x: -45, density: 9 },
    ] as const;
    const spawn = () =>
      world.spawn(Position(), Compound({ parts }), Velocity({ x: 40, angular: 1 }), Body({ mask: 0 }));
    const [cut, whole] = [spawn(), spawn()];
    const tip = world.spawn(Parent({ entity: whole, x: 35 }));
    await game.addPlugin(hierarchy());
    const [, right] = saw(world, cut);
    game.step(3);
    // In three steps the tip moves 4 px, and curves away from a straight line by 0.1.
    expect(distance(world.get(right, Position), world.get(tip, Position))).toBeLessThan(0.2);
  });

  test('cuts give the same hash through a rollback, a load and a replay', async () => {
    const quarry: Plugin = {
      name: 'quarry',
      setup: ({ world, addSystem }) =>
        void addSystem({
          name: 'quarry',
          step({ tick }) {
            if (tick % 4 !== 3) return;
            const rock = world.random.pick([...world.query(Body)]);
            const point = world.get(rock, Position);
            if (tick % 12 === 3) shatter(world, rock, { at: point, pieces: 4, speed: 30 });
            else if (tick % 12 === 7) slice(world, rock, add(point, at(-90, -70)), add(point, at(90, 70)));
            else carve(world, rock, polygonCorners({ sides: 7, radius: 6 }, point));
          },
        }),
    };
    const game = await physicsGame(engine, [wrap({ width: 300, height: 300 }), quarry]);
    game.world.spawn(Position(at(290, 10)), Circle({ radius: 60 }), Velocity({ x: 50, angular: 1 }), Body());
    const recorder = await game.addPlugin(replay());
    recorder.record();
    game.step(40);
    const file = await recorder.export();
    expect(await verifyReplay(game, file)).toEqual({ tick: 40, hash: game.hash(), divergence: undefined });
    recorder.playback?.close();
    const future = () => {
      game.step(20);
      return game.hash();
    };
    const [checkpoint, save, straight] = [game.checkpoint(), game.save(), future()];
    game.rollback(checkpoint);
    expect(future()).toBe(straight);
    game.load(save);
    const loaded = future();
    game.load(save);
    expect(future()).toBe(loaded);
    expect(game.world.size).toBeGreaterThan(12);
  });
});
