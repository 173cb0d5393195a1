import { expect, test, vi } from 'vitest';
import {
  Body,
  Box,
  Chain,
  Circle,
  Compound,
  Outline,
  Position,
  Projectile,
  Rotation,
  Velocity,
} from '../../../components/index.ts';
import { polar, TAU } from '../../../src/index.ts';
import { physicsGame } from '../../../tests/support/physics-game.ts';
import { ProjectileHit } from '../index.ts';
import { planck } from '../planck/index.ts';
import { BoundsTree } from './bounds-tree.ts';
import { CircleCast } from './circle-cast.ts';
import { Collider } from './collider.ts';

const STATIC = Body({ type: 'static' });
const sum = (spy) => spy.mock.results.reduce((total, { value }) => total + value, 0);

/** A game with posts 50 pixels apart, in rows of 30. */
async function posts(count) {
  const game = await physicsGame(planck());
  for (let at = 0; at < count; at++) {
    game.world.spawn(
      Position({ x: (at % 30) * 50, y: Math.floor(at / 30) * 50 }),
      Circle({ radius: 5 }),
      STATIC,
    );
  }
  return game;
}

const fire = (world, x, y, velocity) => world.spawn(Position({ x, y }), Velocity(velocity), Projectile());

test('one fast body far away brings no other body near a shot', async () => {
  const game = await posts(300);
  const { world } = game;
  world.spawn(Position({ x: -9000 }), Velocity({ y: 6000 }), Circle(), Body({ type: 'kinematic' }));
  for (let at = 0; at < 10; at++) fire(world, 25 + at * 50, 25, { x: 60 });
  const search = vi.spyOn(BoundsTree.prototype, 'search');
  game.step(2);
  expect(search).toHaveBeenCalledTimes(20);
  expect(sum(search)).toBe(0);
});

test('many shots in empty space search no tree, and still bodies are not placed again', async () => {
  const game = await posts(100);
  for (let at = 0; at < 500; at++) fire(game.world, at * 2, 25, { x: 60 });
  const projectile = fire(game.world, 44, 0, { x: 40 });
  game.step();
  const [search, set] = ['search', 'set'].map((method) => vi.spyOn(BoundsTree.prototype, method));
  game.step();
  expect(game.world.events(ProjectileHit)).toMatchObject([{ projectile }]);
  expect(search).toHaveBeenCalledTimes(1);
  expect(set).not.toHaveBeenCalled();
});

test('a shot beside a long wall, upright or leaning, is not tested against it', async () => {
  const game = await physicsGame(planck());
  for (const angle of [0, 0.05])
    game.world.spawn(Position(), Rotation({ angle }), Box({ width: 2000 }), STATIC);
  fire(game.world, 0, 100, { x: 60 });
  const meets = vi.spyOn(CircleCast.prototype, 'meets');
  game.step();
  expect(meets).not.toHaveBeenCalled();
  fire(game.world, 0, 100, { y: -6000 });
  game.step();
  expect(meets).toHaveBeenCalledTimes(2);
});

const ring = (count) =>
  Array.from({ length: count }, (_, at) => polar((at * TAU) / count, 1000 + (at % 2) * 20));

test.each([
  ['chain', Chain({ points: ring(2000), loop: true })],
  ['outline', Outline({ points: ring(256) })],
  ['compound', Compound({ parts: ring(256).map(({ x, y }) => ({ shape: 'circle', radius: 9, x, y })) })],
])('rays, overlaps and shots test only the near pieces of a large %s', async (_, shape) => {
  const game = await physicsGame(planck());
  const { world, physics } = game;
  const target = world.spawn(Position(), shape, STATIC);
  const search = vi.spyOn(Collider.prototype, 'search');
  expect(physics.raycast({ x: 1040, y: 1 }, { x: 995, y: 1 }).entity).toBe(target);
  expect(physics.overlapCircle({ x: 1000, y: 0 }, 4)).toEqual([target]);
  expect(physics.overlapBox({ x: 1000, y: 0 }, { width: 8, height: 8 })).toEqual([target]);
  fire(world, 1040, 1, { x: -2700 });
  game.step();
  expect(world.events(ProjectileHit)).toMatchObject([{ target }]);
  expect(search).toHaveBeenCalledTimes(4);
  expect(sum(search)).toBeLessThan(40);
});

test('a rollback keeps the index of a chain', async () => {
  const game = await physicsGame(planck());
  game.world.spawn(Position(), Chain({ points: ring(200) }), STATIC);
  const ask = () => game.physics.raycast({ x: 0, y: 0 }, { x: 2000, y: 1 });
  const point = game.checkpoint();
  const before = ask();
  game.step();
  game.rollback(point);
  const set = vi.spyOn(BoundsTree.prototype, 'set');
  expect(ask()).toEqual(before);
  expect(set.mock.calls.length).toBeLessThan(3);
});

test.each([
  [-20, 1500],
  [1470, -50],
])('a ray from %d to %d is not tested against the bodies far behind its first hit', async (from, to) => {
  const { physics } = await posts(30);
  const meets = vi.spyOn(CircleCast.prototype, 'meets');
  expect(physics.raycast({ x: from, y: 0 }, { x: to, y: 0 }).distance).toBeCloseTo(15);
  expect(meets.mock.calls.length).toBeLessThan(5);
});
