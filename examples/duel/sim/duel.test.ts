import { createRuntime, distance } from 'bolide';
import { DistanceJoint, Position, teleport, Velocity } from 'bolide/components';
import { syncTest } from 'bolide/net';
import { box2d } from 'bolide/physics/box2d';
import { expect, onTestFinished, test } from 'vitest';
import { Crew, DOCKS, Duel, Fly, Incident, Ore, Rematch, ROPE, rules, Tug, WELL, winnerOf } from './index.ts';

async function start({ players = [], seed = 1, plugins = [] } = {}) {
  const game = await createRuntime({ seed, plugins: [...rules(box2d()), ...plugins] });
  onTestFinished(() => game.destroy());
  for (const player of players) game.send(Crew({ pilot: 'player' }), player);
  game.step(2);
  const incidents = [];
  game.ticker.add({ name: 'listen', step: ({ world }) => void incidents.push(...world.events(Incident)) });
  return { game, world: game.world, duel: game.world.resource(Duel), incidents };
}

test.each([1, 2])(
  'with seed %i, the bots tow their way to a result, and a rematch clears it',
  async (seed) => {
    const { game, world, duel } = await start({ seed });
    let longest = 0;
    while (winnerOf(duel) < 0 && game.tick < 60 * 120) {
      game.send(Rematch());
      game.step();
      for (const { joint } of world.select({ joint: DistanceJoint })) {
        if (world.isAlive(joint.b))
          longest = Math.max(longest, distance(world.get(joint.a, Position), world.get(joint.b, Position)));
      }
    }
    expect(winnerOf(duel)).toBeGreaterThanOrEqual(0);
    expect(longest / ROPE).toBeCloseTo(1, 1);
    game.send(Rematch());
    game.step();
    expect(duel.points).toEqual([0, 0]);
  },
);

test('a held rope catches what comes in reach, a bolt makes a tug drop its load, and the well sends a tug home', async () => {
  const { game, world, incidents } = await start({ players: [0, 1] });
  const [[first, second], [ore]] = [world.query(Tug), world.query(Ore)];
  teleport(world, second, { x: 840, y: 60 });
  teleport(world, first, { x: 840 - 60 * Math.cos(0.7), y: 60 + 60 * Math.sin(0.7) });
  game.send(Fly({ tow: true }), 1);
  game.step(2);
  expect(world.query(DistanceJoint).size).toBe(0);
  teleport(world, ore, { x: 900, y: 60 });
  world.set(ore, Velocity({ x: 0, y: 0 }));
  game.step();
  expect(world.query(DistanceJoint).size).toBe(1);
  game.send(Fly({ fire: true }), 0);
  game.step(15);
  expect(world.query(DistanceJoint).size).toBe(0);

  teleport(world, first, { x: WELL.x, y: WELL.y - 60 });
  game.send(Fly(), 0);
  game.step(60);
  expect(distance(world.get(first, Position), DOCKS[0])).toBeLessThan(1);
  expect(incidents.map(({ kind }) => kind)).toEqual(['hooked', 'fired', 'struck', 'swallowed']);
});

test('the rules keep nothing outside the world', async () => {
  const { game, incidents } = await start({ plugins: [syncTest()] });
  game.step(240);
  expect(incidents.map(({ kind }) => kind)).toContain('hooked');
});
