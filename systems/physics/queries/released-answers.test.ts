import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import {
  Body,
  Box,
  Chain,
  Circle,
  Compound,
  Outline,
  Polygon,
  Position,
  Projectile,
  Rotation,
  Velocity,
} from '../../../components/index.ts';
import { createRandom, polar, TAU } from '../../../src/index.ts';
import { physicsGame } from '../../../tests/support/physics-game.ts';
import { motion } from '../../motion/index.ts';
import { wrap } from '../../wrap/index.ts';
import { ProjectileHit } from '../index.ts';
import { planck } from '../planck/index.ts';

/** Plays a random scene, and returns each hit, each shot's position and the answers to some queries. */
async function play(seed, area) {
  const game = await physicsGame(planck(), [...(area ? [wrap(area)] : []), ...(seed % 2 ? [motion()] : [])]);
  const { world, physics } = game;
  const random = createRandom(seed);
  // In every third scene all lies on a grid, so that paths run through corners and along edges.
  const snap = (value) => (seed % 3 ? value : Math.round(value / 10) * 10);
  const between = (least, most) => least + random.next() * (most - least);
  const pick = (...choices) => choices[Math.floor(between(0, choices.length))];
  const somewhere = () => ({ x: snap(between(-50, 850)), y: snap(between(-50, 650)) });
  const star = (count, radius) =>
    Array.from({ length: count }, (_, at) => polar((at * TAU) / count, radius * between(0.6, 1)));
  const hills = (count) =>
    Array.from({ length: count }, (_, at) => ({ x: at * 10 - count * 5, y: snap(between(-20, 20)) }));
  const circles = (count) =>
    star(count, 50).map(({ x, y }) => ({ shape: 'circle', radius: 5, x: snap(x), y: snap(y) }));
  const shapes = [
    () => Circle({ radius: pick(3, 10, 20) }),
    () => Box({ width: pick(20, 300), height: pick(2, 20) }),
    () => Polygon({ sides: pick(3, 6, 100), radius: 20 }),
    () => Outline({ points: star(pick(5, 60), 40) }),
    () =>
      Compound({ parts: [...circles(pick(1, 20)), { shape: 'box', width: 40, height: 6, y: 30, angle: 1 }] }),
    () => Chain({ points: hills(pick(2, 8, 60)), loop: pick(false, false, true) }),
  ];
  const spawnBody = () => {
    const speed = polar(between(0, TAU), seed % 3 ? pick(0, 60, 3000) : 0);
    return world.spawn(
      Position(somewhere()),
      Rotation({ angle: seed % 3 ? pick(0, between(-3, 3)) : 0 }),
      Velocity({ ...speed, angular: seed % 3 ? pick(0, 0, 2, 20) : 0 }),
      pick(...shapes)(),
      Body({ type: pick('kinematic', 'static'), layer: pick(1, 2), canSleep: false }),
    );
  };
  const bodies = Array.from({ length: 14 }, spawnBody);
  const way = () => pick(polar(between(0, TAU)), { x: 1, y: 0 }, { x: 0, y: 1 }, { x: -1, y: 1 });
  const results = [];
  for (let step = 0; step < 12; step++) {
    for (let count = pick(5, 200); count > 0; count--) {
      const [{ x, y }, speed] = [way(), pick(0, 180, 600, 600, 60_000)];
      const shot = { radius: pick(0, 2, 10), mask: pick(1, 3), ignore: pick(...bodies) };
      world.spawn(
        Position(somewhere()),
        Rotation(),
        Velocity({ x: x * speed, y: y * speed, angular: pick(0, 1) }),
        Projectile(shot),
      );
    }
    world.despawn(bodies.shift());
    bodies.push(spawnBody());
    game.step();
    results.push(...world.events(ProjectileHit));
    for (const { projectile } of world.events(ProjectileHit)) if (pick(0, 1)) world.despawn(projectile);
    for (let count = 0; count < 10; count++) {
      const [from, { x, y }, length] = [somewhere(), way(), pick(0, 50, 2000)];
      const to = { x: from.x + x * length, y: from.y + y * length };
      results.push(physics.raycast(from, to), physics.raycastAll(from, to, { mask: 1 }));
      results.push(physics.overlapCircle(from, pick(0, 10, 90)));
      results.push(physics.overlapBox(from, { width: pick(0, 80), height: 20, angle: pick(0, 1) }));
    }
  }
  for (const shot of world.query(Projectile))
    results.push(world.get(shot, Position), world.get(shot, Rotation));
  return results;
}

// Replays hold hashes of these numbers, so they must not change by a bit. The digests come from Bolide 0.1.0.
test.each([
  ['an open', undefined, '0b93c11f74b564e3'],
  ['a wrapping', { x: -20, y: 10, width: 800, height: 600 }, '71712c0b3be21b79'],
  ['a half-wrapping', { width: 400 }, 'cc06f5c0bbbb1a18'],
])('in %s world, shots and queries give the answers that they always have', async (_, area, expected) => {
  const digest = createHash('sha256');
  for (let seed = 1; seed <= 6; seed++) digest.update(JSON.stringify(await play(seed, area)));
  expect(digest.digest('hex').slice(0, 16)).toBe(expected);
});
