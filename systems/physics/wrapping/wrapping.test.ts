import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Body,
  Box,
  Chain,
  Circle,
  DistanceJoint,
  Polygon,
  Position,
  Sleeping,
  Velocity,
  WrapArea,
} from '../../../components/index.ts';
import { magnitude } from '../../../src/index.ts';
import { ENGINE_PAIRS, eventsOver, physicsGame } from '../../../tests/support/physics-game.ts';
import { wrap } from '../../wrap/index.ts';
import { wrapPoint, wrappedOffset } from '../../wrap/laps.ts';
import { box2d } from '../box2d/index.ts';
import { ContactBegun, ContactEnded } from '../index.ts';

const AREA = { x: 0, y: 0, width: 400, height: 300 };
const BOUNCY = { restitution: 1, friction: 0, canSleep: false };
const wrapped = (engine, fall = 0) => physicsGame(engine, [wrap(AREA)], fall);
const contactsOver = (game, steps) => eventsOver(game, steps, ContactBegun, ContactEnded);
const gap = (a, b) => magnitude(wrappedOffset(AREA, a, b));
const ball = ({ world }, position, velocity, radius = 20, body = BOUNCY) =>
  world.spawn(Position(position), Velocity(velocity), Circle({ radius }), Body(body));

function momentumOf({ world, physics }, axis) {
  return [...world.query(Body)].reduce(
    (sum, each) => sum + physics.mass(each) * world.get(each, Velocity)[axis],
    0,
  );
}

/** Ten balls that reach right round the world, so that no laying out can put each beside both its neighbours. */
const ringOf = (game) =>
  Array.from({ length: 10 }, (_, index) =>
    ball(game, { x: index * 40, y: 100 }, { x: index ? 30 : 200 }, 19.5),
  );

function crowd({ world }) {
  for (let index = 0; index < 24; index++) {
    const position = { x: (index % 6) * 66, y: Math.floor(index / 6) * 75 };
    const velocity = { x: world.random.next() * 400 - 200, y: world.random.next() * 400 - 200 };
    world.spawn(
      Position(position),
      Velocity(velocity),
      Polygon({ sides: 5 + index, radius: 22 }),
      Body(BOUNCY),
    );
  }
}

describe.each(ENGINE_PAIRS)('on %s', (_, engine, other) => {
  test('a collision at any edge or corner goes as it does in an open world', async () => {
    const [open, game] = [await physicsGame(engine), await wrapped(engine)];
    const collide = (each, { x, y }, slant) => {
      const balls = [
        ball(each, { x: x - 40, y: y - slant }, { x: 200, y: 20 }),
        ball(each, { x: x + 40, y: y + 5 }, { x: -50 }, 30),
      ];
      const events = contactsOver(each, 30);
      const ends = balls.map((one) => [each.world.get(one, Position), each.world.get(one, Velocity)]);
      for (const one of balls) each.world.despawn(one);
      return { events, ends };
    };
    const offset = fc.integer({ min: -50, max: 50 });
    fc.assert(
      fc.property(fc.record({ x: offset, y: offset }), fc.integer({ min: -20, max: 20 }), (place, slant) => {
        const [expected, { events, ends }] = [collide(open, place, slant), collide(game, place, slant)];
        expect(events.map(({ type }) => type)).toEqual(['ContactBegun', 'ContactEnded']);
        expect(gap(events[0].point, expected.events[0].point)).toBeLessThan(0.1);
        ends.forEach(([position, velocity], index) => {
          expect(position).toEqual(wrapPoint(AREA, position));
          expect(gap(position, expected.ends[index][0])).toBeLessThan(0.1);
          expect(velocity.x).toBeCloseTo(expected.ends[index][1].x, 1);
        });
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  test.each([
    ['solid', false],
    ['sensor', true],
  ])('a %s pair that touches crosses edges and corners with no event', async (_, sensor) => {
    const game = await wrapped(engine);
    ball(game, { x: 350, y: 250 }, { x: 200, y: 200 }, 20, { sensor });
    ball(game, { x: 389.9, y: 250 }, { x: 200, y: 200 }, 20, {});
    expect(contactsOver(game, 300)).toMatchObject([{ type: 'ContactBegun', sensor }]);
  });

  test('a static sensor on the edge is entered once and left once', async () => {
    const game = await wrapped(engine);
    game.world.spawn(Position({ y: 100 }), Box({ width: 100 }), Body({ type: 'static', sensor: true }));
    ball(game, { x: 300, y: 100 }, { x: 120 });
    expect(contactsOver(game, 100).map(({ type }) => type)).toEqual(['ContactBegun', 'ContactEnded']);
  });

  test.each([
    ['box', 100, Box({ width: 400 })],
    [
      'chain',
      90,
      Chain({
        points: [
          { x: -200, y: 0 },
          { x: 200, y: 0 },
        ],
      }),
    ],
  ])(
    'a ball slides round a %s floor with no bump, and a box on the edge falls asleep',
    async (_, y, floor) => {
      const game = await wrapped(engine, 500);
      game.world.spawn(Position({ x: 200, y }), floor, Body({ type: 'static' }));
      game.world.spawn(Position({ x: 200, y: 200 }), Box({ width: 440 }), Body({ type: 'static' }));
      const slider = ball(game, { x: 200, y: 70 }, { x: 300 }, 20, { friction: 0 });
      const box = game.world.spawn(Position({ x: 398, y: 180 }), Box(), Body());
      expect(contactsOver(game, 200).map(({ type }) => type)).toEqual(['ContactBegun', 'ContactBegun']);
      expect(gap(game.world.get(slider, Position), { x: 0, y: 70 })).toBeLessThan(2);
      expect(game.world.has(box, Sleeping)).toBe(true);
    },
  );

  test('jointed bodies cross together, also through a swap and a load made while they are apart', async () => {
    const game = await wrapped(engine);
    const [a, b] = [
      ball(game, { x: 380, y: 10 }, { x: 150, y: -90 }, 5),
      ball(game, { x: 40, y: 10 }, { x: 150, y: -30 }, 5),
    ];
    game.world.spawn(DistanceJoint({ a, b }));
    for (let step = 0; step < 240; step++) {
      game.step();
      if (step === 2) await game.physics.swap(other);
      if (step === 4) game.load(game.save());
      expect(Math.abs(gap(game.world.get(a, Position), game.world.get(b, Position)) - 60)).toBeLessThan(0.5);
    }
    expect(game.world.get(a, Velocity).x + game.world.get(b, Velocity).x).toBeCloseTo(300, 1);
  });

  test('a contact across the edge outlasts a swap and a load, and ends once with its body', async () => {
    const game = await wrapped(engine);
    const a = ball(game, { x: 385, y: 100 }, {});
    ball(game, { x: 24.9, y: 100 }, {});
    expect(contactsOver(game, 3)).toHaveLength(1);
    await game.physics.swap(other);
    expect(contactsOver(game, 3)).toEqual([]);
    game.load(game.save());
    expect(contactsOver(game, 3)).toEqual([]);
    game.world.despawn(a);
    expect(contactsOver(game, 3)).toMatchObject([{ type: 'ContactEnded', a }]);
  });

  test.each([
    ['a crowd', crowd],
    ['a ring round the world', ringOf],
  ])('%s keeps its momentum, and its contacts begin and end by turns', async (_, fill) => {
    const game = await wrapped(engine);
    fill(game);
    const events = contactsOver(game, 1);
    const before = momentumOf(game, 'x');
    events.push(...contactsOver(game, 240));
    expect(momentumOf(game, 'x')).toBeCloseTo(before, 1);
    const touching = new Set();
    for (const { a, b, type } of events) {
      expect(touching.delete(`${a} ${b}`)).toBe(type === 'ContactEnded');
      if (type === 'ContactBegun') touching.add(`${a} ${b}`);
    }
    expect(events.length).toBeGreaterThan(10);
    for (const { a, b } of game.physics.contacts()) {
      expect(gap(game.world.get(a, Position), game.world.get(b, Position))).toSatisfy(
        (far) => far > 30 && far < 55,
      );
    }
  });

  test('an impulse at a point over the edge acts on the near side of the body', async () => {
    const game = await wrapped(engine);
    const rock = ball(game, { x: 395, y: 100 }, {});
    game.physics.applyImpulse(rock, { x: 0, y: 10 }, { x: 5, y: 100 });
    game.step();
    expect(game.world.get(rock, Velocity).angular).toBeCloseTo(
      (10 * 10) / (game.physics.mass(rock) * 200),
      3,
    );
  });

  test('the area may change, or cease to wrap, while the game runs', async () => {
    const game = await wrapped(engine);
    const rock = ball(game, { x: 390, y: 100 }, { x: 60 });
    game.step(5);
    game.world.resource(WrapArea).width = 300;
    game.step(5);
    expect(game.world.get(rock, Position).x).toBeCloseTo(100, 1);
    await game.removePlugin('wrap');
    game.step(300);
    expect(game.world.get(rock, Position).x).toBeCloseTo(400, 1);
  });
});

test.each([
  ['a crowd', crowd],
  ['a ring', ringOf],
])('a rollback on Box2D gives %s the same future to the bit', async (_, fill) => {
  const game = await wrapped(box2d());
  fill(game);
  game.step(40);
  const point = game.checkpoint();
  const play = () => [contactsOver(game, 120), game.hash()];
  const future = play();
  for (let again = 0; again < 2; again++) {
    game.rollback(point);
    expect(play()).toEqual(future);
  }
});
