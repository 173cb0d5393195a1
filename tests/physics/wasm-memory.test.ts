import { Body, Circle, Position, Velocity } from 'bolide/components';
import { ContactBegun } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { expect, test } from 'vitest';
import { createGame, spawnMachines, watched } from './jointed-scene.ts';

const LIFETIME = 20;

/** Spawns, reads and despawns for `steps` steps after a warm-up, and returns how far wasm memory in use rose. */
async function growthOver(steps, build, eachStep = () => {}) {
  const made = [];
  const { game, ground } = await createGame(watched(box2d({ build }), (world) => made.push(world)));
  const [engine] = made;
  const { world } = game;
  let living = [];
  let contacts = 0;
  let speeds = 0;
  const play = (count) => {
    let peak = 0;
    for (let step = 0; step < count; step++) {
      if (step % LIFETIME === 0) {
        for (const entity of living) world.despawn(entity);
        living = spawnMachines(world, ground).bodies;
      }
      const body = Body({ sensor: step % 4 === 0 });
      const ball = world.spawn(Position({ x: (step % LIFETIME) * 15, y: 489 }), Circle({ radius: 10 }), body);
      living.push(ball);
      game.physics.applyImpulse(ball, { x: 1, y: 0 }, { x: 0, y: 480 });
      world.set(living[0], Circle({ radius: 10 + (step % 2) }));
      game.step();
      for (const entity of living)
        speeds += Math.abs(world.get(entity, Velocity).x) * game.physics.mass(entity);
      contacts += game.physics.contactPoints().length;
      eachStep(engine.native);
      peak = Math.max(peak, engine.memoryInUse());
    }
    return peak;
  };
  let begun = 0;
  game.ticker.add({
    name: 'count',
    step: () => {
      begun += world.events(ContactBegun).length;
    },
  });

  const warm = play(1000);
  const growth = play(steps) - warm;
  expect(Math.min(contacts, begun, speeds)).toBeGreaterThan(steps / 2);
  await game.destroy();
  return growth;
}

test.each(['plain', 'simd'])(
  'wasm memory in use is flat over 10,000 steps on the %s build',
  async (build) => {
    // One block of 16 bytes lost with each set of machines would be 8,000.
    expect(await growthOver(10_000, build)).toBeLessThan(2000);
  },
);

test('the same measure sees one vector a step that is not freed', async () => {
  const leak = ({ b2, world }) => b2.b2World_GetGravity(world);
  expect(await growthOver(1000, 'plain', leak)).toBeGreaterThanOrEqual(8000);
});
