import { createRuntime, distance, magnitude, rotate } from 'bolide';
import { Outline, Polygon, Position, Rotation, Velocity } from 'bolide/components';
import { add, outlineArea } from 'bolide/geometry';
import { actions } from 'bolide/input';
import { motion } from 'bolide/motion';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  Beam,
  Beamed,
  botCommand,
  Cracked,
  Deflected,
  Exploded,
  FIELD,
  flyShips,
  GameOver,
  Join,
  Leave,
  livesOf,
  Match,
  Pickup,
  Restart,
  Rock,
  Saucer,
  Ship,
  Shot,
  Steer,
  shipOf,
  simulation,
} from './index.ts';
import { spawnPickup } from './pickups.ts';
import { spawnRock } from './rocks.ts';
import { spawnSaucer } from './saucers.ts';
import { addPoints, EXTRA_LIFE } from './score.ts';
import { fire } from './shots.ts';
import { sight } from './sighting.ts';

const STILL = { x: 0, y: 0 };
const AHEAD = { x: FIELD.width / 2, y: FIELD.height / 2 - 110 };
const CORNER = { x: 80, y: 80 };

const areaOf = (world, rock) => outlineArea(world.get(rock, Outline).points);

/** A first wave of still rocks, each `[kind, size, place]`, and a ship in the middle that faces up. */
async function start(rocks, engine = box2d()) {
  const game = await createRuntime({ plugins: simulation({ engine }) });
  onTestFinished(() => game.destroy());
  const { world } = game;
  const match = Object.assign(world.resource(Match), { phase: 'playing', countdown: 1000 });
  const [rock] = rocks.map(([kind, size, at]) => spawnRock(world, { kind, size }, at, STILL));
  game.step();
  const until = (isDone) => {
    for (let steps = 0; !isDone(); steps++) {
      if (steps === 900) throw new Error(`It never came true: ${isDone}`);
      game.step();
    }
  };
  const record = (type) => {
    const events = [];
    game.ticker.add({ name: type.name, step: () => void events.push(...world.events(type)) });
    return events;
  };
  /** Drops a player's shield, and a rock on them. */
  const wreck = (player = 0) => {
    until(() => shipOf(world, player));
    const ship = shipOf(world, player);
    world.set(ship, Ship({ shield: 0 }));
    spawnRock(world, { kind: 'jagged', size: 1 }, world.get(ship, Position), STILL);
    until(() => !world.isAlive(ship));
  };
  return { game, world, match, rock, until, record, wreck };
}

describe.each([planck(), box2d(), rapier()])('on $name', (engine) => {
  test('a regular rock loses a side with each hit, and a triangle is destroyed', async () => {
    const { game, world, rock, match, until } = await start([['regular', 5, AHEAD]], engine);
    const sides = new Set();
    game.send(Steer({ fire: true }));
    until(() => !world.isAlive(rock) || !sides.add(world.get(rock, Polygon).sides));
    expect([[...sides], match.score]).toEqual([[5, 4, 3], 20 + 20 + 150 + 250]);
  });

  test('two shots that split one rock in one step split it once, and score once', async () => {
    const { game, world, match } = await start([['jagged', 3, AHEAD]], engine);
    for (let shot = 0; shot < 2; shot++) fire(world, shipOf(world), -Math.PI / 2);
    game.step(20);
    expect([world.query(Rock).size, match.score, world.query(Shot).size]).toEqual([4, 20, 0]);
  });

  test('a jagged rock cracks where it is hit, into pieces that add up to it', async () => {
    const { game, world, rock, until } = await start([['jagged', 3, AHEAD]], engine);
    const whole = areaOf(world, rock);
    fire(world, shipOf(world), -Math.PI / 2);
    until(() => world.events(Cracked).length > 0);
    const [{ pieces, at }] = game.world.events(Cracked);
    expect(pieces.reduce((sum, piece) => sum + areaOf(world, piece), 0) / whole).toBeCloseTo(1, 2);
    const reaches = (piece) =>
      world
        .get(piece, Outline)
        .points.some(
          (corner) =>
            distance(add(world.get(piece, Position), rotate(corner, world.get(piece, Rotation).angle)), at) <
            12,
        );
    expect(pieces.filter(reaches).length).toBeGreaterThanOrEqual(2);
  });

  test('a pick-up gives eight beams, which slice jagged rocks and chip regular ones, across the edge too', async () => {
    const beyondEdge = { x: AHEAD.x, y: FIELD.height - 70 };
    const { game, world, rock, until, record } = await start(
      [
        ['regular', 8, AHEAD],
        ['jagged', 3, beyondEdge],
      ],
      engine,
    );
    const [ship, beams, cracks] = [shipOf(world), record(Beamed), record(Cracked)];
    spawnPickup(world, world.get(ship, Position));
    game.step();
    expect([world.query(Pickup).size, world.get(ship, Beam).charges]).toEqual([0, 8]);
    game.send(Steer({ fire: true }));
    game.step(2);
    expect([world.get(rock, Polygon).sides, cracks.map(({ pieces }) => pieces.length)]).toEqual([7, [2]]);
    until(() => world.query(Shot).size > 0);
    expect([beams.length, world.has(ship, Beam)]).toEqual([8, false]);
  });

  test('a rock that leaves at one edge comes back at the other', async () => {
    const { game, world, rock } = await start([['regular', 5, { x: FIELD.width - 10, y: 80 }]], engine);
    world.set(rock, Velocity({ x: 60 }));
    game.step(60);
    expect(world.get(rock, Position).x).toBeCloseTo(50, 0);
  });

  test('a new ship has a shield, off which a rock bounces', async () => {
    const { world, rock, until, record, wreck } = await start([['regular', 5, CORNER]], engine);
    wreck();
    until(() => shipOf(world));
    const blows = record(Deflected);
    world.set(rock, Position(AHEAD), Velocity({ y: 150 }));
    until(() => blows.length > 0);
    expect([livesOf(world), world.query(Ship).size, world.get(rock, Rock).size]).toEqual([2, 1, 5]);
  });

  test('a small saucer shoots down a ship that sits still, and is worth 1,000', async () => {
    const { world, match, until } = await start([['regular', 8, CORNER]], engine);
    world.set(shipOf(world), Ship({ shield: 0 }));
    const saucer = spawnSaucer(world, 'small');
    world.set(saucer, Position(AHEAD), Velocity(STILL), Saucer({ swerve: 100 }));
    until(() => livesOf(world) === 2);
    expect(match.score).toBe(0);
    until(() => shipOf(world));
    fire(world, shipOf(world), -Math.PI / 2);
    until(() => !world.isAlive(saucer));
    expect(match.score).toBe(1000);
  });

  test('a client with no physics predicts a ship from the same commands', async () => {
    const { game, world } = await start([['regular', 3, CORNER]], engine);
    const client = await createRuntime({ plugins: [actions(Steer), motion()] });
    client.ticker.add(flyShips);
    const ship = shipOf(world);
    const copy = client.world.spawn(
      ...[Ship, Position, Rotation, Velocity].map((C) => C(world.get(ship, C))),
    );
    for (const each of [game, client]) {
      each.send(Steer({ turn: 0.5, thrust: true }));
      each.step(60);
    }
    const [actual, predicted] = [world.get(ship, Position), client.world.get(copy, Position)];
    expect(actual.x).toBeGreaterThan(FIELD.width / 2 + 50);
    expect(predicted).toEqual({ x: expect.closeTo(actual.x, 0), y: expect.closeTo(actual.y, 0) });
  });
});

test('after a breather each wave brings more rocks, and none near the ship', async () => {
  const { game, world, match, until } = await start([]);
  const counts = [];
  for (let round = 0; round < 10; round++) {
    game.step(120);
    expect([match.phase, world.query(Rock).size]).toEqual(['breather', 0]);
    until(() => match.phase === 'playing');
    counts.push(world.query(Rock).size);
    for (const rock of world.query(Rock)) {
      expect(magnitude(sight(world, shipOf(world), rock).offset)).toBeGreaterThan(200);
      world.despawn(rock);
    }
  }
  expect(counts).toEqual([5, 6, 7, 8, 9, 10, 11, 11, 11, 11]);
});

test('a saucer comes during a wave, crosses the field and leaves', async () => {
  const { world, match, until } = await start([['regular', 8, CORNER]]);
  world.set(shipOf(world), Ship({ shield: 100 }));
  match.countdown = 0.1;
  until(() => world.query(Saucer).size === 1);
  const saucer = world.query(Saucer).first;
  const path = [];
  until(() => !world.isAlive(saucer) || !path.push(world.get(saucer, Position).x));
  expect(Math.abs(path.at(-1) - path[0])).toBeGreaterThan(FIELD.width * 0.9);
});

test('the last life ends the game, once, and a restart begins afresh', async () => {
  const { game, world, match, record, wreck } = await start([['regular', 8, CORNER]]);
  const [endings, blasts] = [record(GameOver), record(Exploded)];
  for (let life = 0; life < 3; life++) wreck();
  game.step(300);
  expect([match.phase, endings, shipOf(world)]).toEqual(['over', [{ score: 300, wave: 1 }], undefined]);
  expect(blasts.filter(({ kind }) => kind === 'ship')).toHaveLength(3);
  game.send(Restart());
  game.step();
  expect(match).toMatchObject({ phase: 'breather', score: 0, wave: 1 });
  expect([livesOf(world), world.query(Ship).size, world.query(Rock).size]).toEqual([3, 1, 0]);
});

test('each player has their own ship, controls and lives, and takes them away on leaving', async () => {
  const { game, world, wreck } = await start([['regular', 8, CORNER]]);
  for (const command of [Join(), Join(), Steer({ thrust: true })]) game.send(command, 7);
  game.step(10);
  const speeds = [0, 7].map((player) => magnitude(world.get(shipOf(world, player), Velocity)));
  expect([speeds.map(Math.sign), world.query(Ship).size]).toEqual([[0, 1], 2]);
  wreck(0);
  expect([livesOf(world, 0), livesOf(world, 7)]).toEqual([2, 3]);
  game.send(Leave(), 7);
  game.step();
  expect([livesOf(world, 7), world.query(Ship).size]).toEqual([0, 0]);
});

test('a match goes on while anyone has a life, and an extra life brings the others back', async () => {
  const { game, world, match, until, wreck } = await start([['regular', 8, CORNER]]);
  game.send(Join(), 1);
  for (let life = 0; life < 3; life++) wreck(0);
  addPoints(world, EXTRA_LIFE - match.score - 1);
  expect([match.phase, livesOf(world, 0)]).toEqual(['playing', 0]);
  addPoints(world, 1);
  until(() => shipOf(world, 0));
  expect([livesOf(world, 0), livesOf(world, 1)]).toEqual([1, 4]);
});

test('extra lives come at 10,000, 30,000 and 60,000', async () => {
  const { world } = await start([['regular', 8, CORNER]]);
  const lives = Array.from({ length: 6 }, () => {
    addPoints(world, 10_000);
    return livesOf(world);
  });
  expect(lives).toEqual([4, 4, 5, 5, 5, 6]);
});

test('the bot clears two waves in a minute, and a rollback leads to the same end', async () => {
  const { game, world, match } = await start([]);
  const play = (steps) => {
    for (let step = 0; step < steps; step++) {
      game.send(botCommand(world));
      game.step();
    }
    return game.hash();
  };
  game.send(Restart());
  play(3000);
  const point = game.checkpoint();
  const ending = play(600);
  game.rollback(point);
  expect(play(600)).toBe(ending);
  expect(match.wave).toBeGreaterThanOrEqual(3);
});
