// A camera is an entity: give it a Viewport, something to Follow, and a Shake now and then.

import { createRandom, createRuntime, Local, polar } from 'bolide';
import {
  Camera,
  Circle,
  Follow,
  NO_COLOR,
  Outline,
  Polygon,
  Position,
  Renderable,
  Rotation,
  Shake,
  Velocity,
  Viewport,
} from 'bolide/components';
import { motion } from 'bolide/motion';
import { render } from 'bolide/render';
import { wrap } from 'bolide/wrap';

const SIZE = 1200;
const game = await createRuntime({
  plugins: [
    motion(),
    wrap({ width: SIZE, height: SIZE }),
    render({ parent: document.querySelector('main'), width: 800, height: 500 }),
  ],
});
const { world } = game;

const random = createRandom(3);
const anywhere = () => Position({ x: random.between(0, SIZE), y: random.between(0, SIZE) });
for (let i = 0; i < 500; i++)
  world.spawn(anywhere(), Circle({ radius: random.between(0.5, 1.8) }), Renderable({ alpha: random.next() }));
for (let i = 0; i < 50; i++) {
  const rock = Polygon({ sides: random.integer(5, 8), radius: random.between(12, 40) });
  world.spawn(
    anywhere(),
    rock,
    Rotation(),
    Velocity({ angular: random.between(-1, 1) }),
    Renderable({ fill: 0x1c2a4a, stroke: 0x6f8fd0 }),
  );
}

const points = [
  { x: 18, y: 0 },
  { x: -12, y: 11 },
  { x: -6, y: 0 },
  { x: -12, y: -11 },
];
const ship = world.spawn(
  anywhere(),
  Rotation(),
  Velocity(),
  Outline({ points }),
  Renderable({ fill: 0xffcc44 }),
);

const follow = Follow({ target: ship, lag: 0.3 });
const left = world.spawn(
  Local(),
  Camera({ zoom: 0.7, background: 0x0a1024 }),
  Viewport({ width: 0.497 }),
  follow,
);
const right = world.spawn(
  Local(),
  Camera({ zoom: 1.6, background: 0x170d26 }),
  Viewport({ x: 0.503 }),
  Follow({ target: ship }),
  Rotation(),
);

game.ticker.add({
  name: 'fly',
  step({ tick }) {
    const { angle } = world.get(ship, Rotation);
    world.set(ship, Velocity({ ...polar(angle, 240), angular: tick % 400 < 150 ? 0.9 : -0.4 }));
    world.set(right, Rotation({ angle: angle + Math.PI / 2 }));
  },
});

const { canvas } = game.render;
canvas.addEventListener('pointerdown', ({ offsetX, offsetY }) => {
  const scale = 800 / canvas.clientWidth;
  const point = { x: offsetX * scale, y: offsetY * scale };
  world.spawn(
    Position(game.render.toWorld(point)),
    Circle({ radius: 14 }),
    Renderable({ fill: NO_COLOR, stroke: 0x66ffbb }),
  );
  world.emit(Shake, { strength: 14, angle: 0.03, camera: point.x < 400 ? left : right });
});
game.start();
