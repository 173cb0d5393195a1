// A camera is an entity: give it a Viewport, something to Follow, and a Shake now and then.

import { createRuntime, Local, polar } from 'bolide';
import {
  Camera,
  Circle,
  Follow,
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
import { fillSpace, SIZE } from './space.ts';

const screen = { parent: document.querySelector('main'), width: 800, height: 500 };
const game = await createRuntime({
  plugins: [motion(), wrap({ width: SIZE, height: SIZE }), render(screen)],
});
const { world } = game;
const ship = fillSpace(world);

const left = world.spawn(Local(), Camera({ zoom: 0.7, background: 0x0a1024 }), Viewport({ width: 0.497 }));
const right = world.spawn(Local(), Camera({ zoom: 1.6, background: 0x170d26 }), Viewport({ x: 0.503 }));
world.add(left, Follow({ target: ship, lag: 0.3 }));
world.add(right, Follow({ target: ship }), Rotation());

const heading = world.edit(ship, Rotation);
game.ticker.add({
  name: 'fly',
  step({ tick }) {
    const { angle } = heading;
    world.set(ship, Velocity({ ...polar(angle, 240), angular: tick % 400 < 150 ? 0.9 : -0.4 }));
    world.edit(right, Rotation).angle = angle + Math.PI / 2;
  },
});

game.render.canvas.addEventListener('pointerdown', (event) => {
  const point = game.render.fromClient(event);
  world.spawn(Position(game.render.toWorld(point)), Circle({ radius: 10 }), Renderable({ fill: 0x66ffbb }));
  world.emit(Shake, { strength: 14, angle: 0.03, camera: point.x < 400 ? left : right });
});
game.start();
