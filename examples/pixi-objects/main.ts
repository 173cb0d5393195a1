// A component names a Pixi container or a drawing, so it is made, freed and rolled back with its entity.

import { createRuntime } from 'bolide';
import { DrawOrder, PixiObject, Position, Rotation, Velocity } from 'bolide/components';
import { display } from 'bolide/display';
import { motion } from 'bolide/motion';
import { render } from 'bolide/render';
import { Container, Graphics } from 'pixi.js';

const parent = document.querySelector('main') ?? document.body;
const game = await createRuntime({
  plugins: [
    motion(),
    render({ parent, width: 800, height: 500, background: 0x10142b, antialias: true }),
    display(),
  ],
});
const { world } = game;

game.display.define<{ petals: number; hue: number }>('flower', ({ props: { petals, hue } }) => {
  const flower = new Container();
  for (let i = 0; i < petals; i++) {
    const petal = flower.addChild(new Graphics({ angle: (360 * i) / petals, alpha: 0.8 }));
    petal.ellipse(28, 0, 24, 11).fill({ h: hue, s: 85, l: 70 });
  }
  flower.addChild(new Graphics().circle(0, 0, 11).fill(0xfff3b0));
  return flower;
});

game.display.define<{ phase: number }>('wave', {
  everyFrame: true,
  render(graphics, { props: { phase } }) {
    graphics.moveTo(0, 300);
    for (let x = 0; x <= 800; x += 10) graphics.lineTo(x, 14 * Math.sin(x / 70 + game.tick / 40 + phase));
    graphics.lineTo(800, 300).fill({ color: 0x2b6cd9, alpha: 0.4 });
  },
});

for (let i = 0; i < 3; i++) {
  const wave = PixiObject({ name: 'wave', props: { phase: i * 2 } });
  world.spawn(Position({ y: 300 + i * 55 }), DrawOrder({ z: i }), wave);
}
const flowers = [0, 1, 2, 3, 4, 5].map((i) => {
  const flower = PixiObject({ name: 'flower', props: { petals: 5 + i, hue: (280 + i * 28) % 360 } });
  const place = Position({ x: 100 + i * 120, y: 150 + (i % 2) * 100 });
  return world.spawn(place, Rotation(), Velocity({ angular: i % 2 ? 0.5 : -0.5 }), flower);
});

const inBloom = game.checkpoint();
setInterval(() => {
  const flower = flowers.find((entity) => world.isAlive(entity));
  if (flower) world.despawn(flower);
  else game.rollback(inBloom);
}, 1500);
game.start();
