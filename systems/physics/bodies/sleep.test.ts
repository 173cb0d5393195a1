import { describe, expect, test } from 'vitest';
import { Body, Box, Circle, Position, Sleeping } from '../../../components/index.ts';
import { EARTH, ENGINES, start } from '../../../tests/support/physics-scene.ts';
import { Gravity } from '../index.ts';

describe.each(ENGINES)('sleep on %s', (_, engine, other) => {
  /** Three crates, asleep on a floor. */
  async function stack() {
    const scene = await start(engine(), EARTH);
    const ground = scene.floor();
    const crates = [90, 70, 50].map((y) => scene.world.spawn(Position({ y }), Box(), Body()));
    scene.run(120);
    return { ...scene, ground, crates, sleepers: scene.world.query(Sleeping) };
  }

  const CARRIES = [
    ['a swap', (game) => game.physics.swap(other())],
    ['a load', (game) => game.load(game.save())],
    ['a rollback', (game) => game.rollback(game.checkpoint())],
  ];

  test('shows as a tag, and taking the tag wakes the body', async () => {
    const { game, world, crates, sleepers } = await stack();
    expect([...sleepers]).toEqual(crates);
    world.remove(crates[2], Sleeping);
    game.step(2);
    expect(sleepers.size).toBe(0);
  });

  test('can be how a body starts: it hangs until it is touched', async () => {
    const { game, world, ball } = await start(engine(), EARTH);
    const apple = world.spawn(Position(), Circle(), Body(), Sleeping());
    game.step(30);
    expect(world.get(apple, Position).y).toBe(0);
    ball(0, -30);
    game.step(40);
    expect([world.has(apple, Sleeping), world.get(apple, Position).y > 20]).toEqual([false, true]);
  });

  test.each(CARRIES)('outlasts %s, with no movement and no event, then or on waking', async (_, carry) => {
    const { game, world, run, crates, sleepers } = await stack();
    const poses = () => crates.map((crate) => world.get(crate, Position));
    const before = poses();
    await carry(game);
    expect([run(10), sleepers.size, poses(), game.physics.contacts().length]).toEqual([[], 3, before, 3]);
    game.physics.applyImpulse(crates[2], { x: 0, y: 1 });
    expect([run(5), sleepers.size]).toEqual([[], 0]);
  });

  describe.each(CARRIES)('ends for a whole stack, before or after %s,', (_, carry) => {
    test.each([
      ['its floor goes', ({ world, ground }) => world.despawn(ground)],
      ['its floor moves', ({ world, ground }) => world.set(ground, Position({ y: 900 }))],
      ['gravity turns', ({ world }) => Object.assign(world.resource(Gravity), { y: -500 })],
    ])('when %s', async (_, change) => {
      for (const isChangeFirst of [true, false]) {
        const scene = await stack();
        if (isChangeFirst) change(scene);
        await carry(scene.game);
        if (!isChangeFirst) {
          scene.run(2);
          change(scene);
        }
        expect(scene.run(30)).toContainEqual(['ended', scene.ground, scene.crates[0]]);
        expect(Math.abs(scene.world.get(scene.crates[2], Position).y - 50)).toBeGreaterThan(50);
      }
    });
  });
});
