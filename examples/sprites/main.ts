// Sprites from an atlas: animations by name, tint, flip, and a frame's own anchor.
import { createRuntime } from 'bolide';
import { assets } from 'bolide/assets';
import { DrawOrder, Position, Scale, Sprite, SpriteAnimation, Velocity } from 'bolide/components';
import { motion } from 'bolide/motion';
import { render } from 'bolide/render';
import { wrap } from 'bolide/wrap';

const parent = document.querySelector('main') ?? undefined;
const game = await createRuntime({
  plugins: [
    assets(),
    motion(),
    wrap({ width: 800, height: 500 }),
    render({ parent, width: 800, height: 500, background: 0x0a2a43 }),
  ],
});
const { world } = game;
const { random } = world;

game.assets.add({ reef: '../sprites/reef.json' });
await game.assets.load('reef');

for (let i = 0; i < 45; i++) {
  const size = random.between(0.45, 1.3);
  const speed = random.pick([-70, 70]) * size;
  world.spawn(
    Position({ x: random.between(0, 800), y: random.between(35, 420) }),
    Velocity({ x: speed }),
    Scale({ x: size, y: size }),
    DrawOrder({ z: size }),
    Sprite({
      tint: random.pick([0xff9a4d, 0xffd95c, 0xff7d96, 0x7fdcff]),
      flipX: speed < 0,
      alpha: size + 0.1,
    }),
    SpriteAnimation({ name: 'swim', rate: 14, playhead: random.between(0, 8) }),
  );
}

for (let x = 15; x < 800; x += 35) {
  const size = random.between(0.5, 1.2);
  world.spawn(
    Position({ x, y: 500 }),
    Scale({ x: size, y: size }),
    DrawOrder({ z: size }),
    Sprite(),
    SpriteAnimation({ name: 'sway', rate: random.between(5, 8), playhead: random.between(0, 8) }),
  );
}

game.start();
