// An Emitter follows its entity, a burst is one call, and a Glow lights up any shape.

import { createRuntime, polar, TAU } from 'bolide';
import {
  burst,
  Circle,
  Emitter,
  Glow,
  NO_COLOR,
  Outline,
  Polygon,
  Position,
  Renderable,
  Rotation,
  Velocity,
} from 'bolide/components';
import { motion } from 'bolide/motion';
import { particles } from 'bolide/particles';
import { render } from 'bolide/render';

const parent = document.querySelector('main') ?? document.body;
const game = await createRuntime({
  plugins: [motion(), render({ parent, width: 800, height: 500, background: 0x070a18 }), particles()],
});
const { world, ticker } = game;

const neon = (stroke: number) => [Rotation(), Renderable({ fill: NO_COLOR, stroke }), Glow()];
const crags = [60, 48, 62, 35, 58, 64, 44, 60, 52].map((radius, i) => polar((TAU * i) / 9, radius));
world.spawn(
  Position({ x: 110, y: 390 }),
  Outline({ points: crags }),
  Velocity({ angular: 0.3 }),
  ...neon(0x7dd3fc),
);
world.spawn(Position({ x: 690, y: 390 }), Circle({ radius: 50 }), ...neon(0xf472b6));

const fire = { color: 0xffd27a, endColor: 0xff2d55, blend: 'add' } as const;
const exhaust = Emitter({
  ...fire,
  rate: 200,
  offsetX: -10,
  direction: Math.PI,
  spread: 0.5,
  life: 0.6,
  size: 14,
  endScale: 0.3,
});
const ship = world.spawn(Position(), Polygon({ sides: 3, radius: 16 }), exhaust, ...neon(0x6ee7b7));

world.spawn(
  Position({ x: 400, y: 490 }),
  Emitter({
    rate: 400,
    shape: 'streak',
    size: 2,
    color: 0x60a5fa,
    direction: -TAU / 4,
    spread: 0.4,
    speed: 240,
    gravityY: 300,
    life: 1.5,
  }),
);

ticker.add({
  name: 'show',
  step({ tick }) {
    const { x, y } = polar(tick / 50, 170);
    world.set(ship, Position({ x: 400 + x, y: 230 + y }));
    world.edit(ship, Rotation).angle = tick / 50 + TAU / 4;
    if (tick % 30 !== 0) return;
    const at = { x: 100 + 600 * world.random.next(), y: 80 + 120 * world.random.next() };
    burst(world, at, { ...fire, count: 120, shape: 'streak', size: 2.5, speed: 220, drag: 2, gravityY: 60 });
    burst(world, at, { count: 8, shape: 'line', size: 14, speed: 60, spin: 6, color: 0x7dd3fc });
    burst(world, at, { count: 8, shape: 'polygon', size: 10, speed: 90, spin: 6, color: 0xf472b6 });
    burst(world, at, { count: 1, shape: 'ring', speed: 0, size: 10, endScale: 16, life: 0.5 });
  },
});
game.start();
