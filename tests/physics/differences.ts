// The scenes behind the table of differences in docs/engines.md.
import { createRuntime } from 'bolide';
import {
  Body,
  Box,
  Circle,
  DistanceJoint,
  Position,
  RevoluteJoint,
  Velocity,
  WeldJoint,
} from 'bolide/components';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';

const GRAVITY = 500;
const WEIGHTLESS = { gravityScale: 0 };

function stage(game) {
  const { world } = game;
  const crate = (x, y, body = {}, width = 40, height = 40) =>
    world.spawn(Position({ x, y }), Box({ width, height }), Body(body));
  const ball = (x, y, body = {}, velocity = {}) =>
    world.spawn(Position({ x, y }), Circle({ radius: 10 }), Body(body), Velocity(velocity));
  return {
    world,
    crate,
    ball,
    /** Its top is at y = 0. */
    ground: () => crate(0, 20, { type: 'static' }, 4000),
    /** The entity's position and velocity after some more steps. */
    after(steps, entity) {
      game.step(steps);
      const velocity = world.get(entity, Velocity);
      return { ...world.get(entity, Position), vx: velocity.x, vy: velocity.y };
    },
  };
}

const most = (count, value) => Math.max(...Array.from({ length: count }, value));

/** What is measured, what mechanics gives, and how to measure it, in pixels. */
const ROWS = [
  ['Fall in 1 s', 250, ({ ball, after }) => after(60, ball(0, 0)).y],
  [
    'Gap under a resting box',
    0,
    ({ ground, crate, after }) => {
      ground();
      return -20 - after(120, crate(0, -25)).y;
    },
  ],
  [
    'Height of a stack of ten 40 px boxes',
    400,
    ({ ground, crate, after }) => {
      ground();
      const stack = Array.from({ length: 10 }, (_, level) => crate(0, -20 - 40 * level));
      return 20 - after(300, stack[9]).y;
    },
  ],
  [
    'Height at which a 40 px box holds one 100 times as heavy',
    40,
    ({ ground, crate, after }) => {
      ground();
      crate(0, -20);
      return -20 - after(300, crate(0, -60, { density: 100 })).y;
    },
  ],
  [
    'Tenth bounce of a ball dropped 200 px, with restitution 1',
    200,
    ({ ground, ball, after }) => {
      ground();
      const body = ball(0, -210, { restitution: 1 });
      let now = after(1, body);
      for (let peaks = 0, steps = 0; peaks < 10 && steps < 3000; steps++) {
        const rising = now.vy < 0;
        now = after(1, body);
        if (rising && now.vy >= 0) peaks++;
      }
      return -10 - now.y;
    },
  ],
  [
    'Overlap left 0.1 s after two boxes are spawned 30 px into each other',
    undefined,
    ({ crate, after }) => {
      crate(0, 0, { type: 'static' });
      return 40 - after(6, crate(10, 0, WEIGHTLESS)).x;
    },
  ],
  [
    'Height of the swing after 10 s, of a 100 px pendulum let go level',
    100,
    ({ world, crate, ball, after }) => {
      const bob = ball(100, 0);
      world.spawn(DistanceJoint({ a: crate(0, 0, { type: 'static' }), b: bob }));
      after(600, bob);
      return most(120, () => 100 - after(1, bob).y);
    },
  ],
  [
    'Stretch of ten hinged 40 px links under 20 times the mass of one',
    0,
    ({ world, crate, after }) => {
      let a = crate(0, -20, { type: 'static' });
      for (let link = 0; link < 10; link++) {
        const b = crate(0, 20 + 40 * link, { density: link === 9 ? 20 : 1 }, 10);
        world.spawn(RevoluteJoint({ a, b, anchor: { x: 0, y: 40 * link } }));
        a = b;
      }
      return after(300, a).y - 380;
    },
  ],
  [
    'Droop of a beam of five welded 40 px boxes',
    0,
    ({ world, crate, after }) => {
      let a = crate(0, 0, { type: 'static' });
      for (let link = 1; link <= 5; link++) {
        const b = crate(40 * link, 0);
        world.spawn(WeldJoint({ a, b, anchor: { x: 40 * link - 20, y: 0 } }));
        a = b;
      }
      return after(300, a).y;
    },
  ],
];

async function measure(engine, play) {
  const game = await createRuntime({ plugins: [physics({ engine, gravity: { x: 0, y: GRAVITY } })] });
  const value = play(stage(game));
  await game.destroy();
  return Math.round(value * 10) / 10;
}

/** The cells of each row of the table: what, mechanics, Planck, Box2D, Rapier. */
export async function measureDifferences() {
  const rows = [];
  for (const [what, ideal, play] of ROWS) {
    rows.push([
      what,
      ideal ?? '',
      await measure(planck(), play),
      await measure(box2d(), play),
      await measure(rapier(), play),
    ]);
  }
  return rows;
}
