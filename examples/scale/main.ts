// Scale stretches how an entity is drawn. It is blended between steps, and edges stay one pixel wide.
import { createRuntime, sin } from 'bolide';
import { Box, Circle, Polygon, Position, Renderable, Scale } from 'bolide/components';
import { render } from 'bolide/render';

const game = await createRuntime({
  plugins: [
    render({
      parent: document.querySelector('main'),
      width: 800,
      height: 500,
      resize: 'fit',
      background: 0x0b1026,
    }),
  ],
});
const { world } = game;
const FLOOR = 420;

// One pixel, stretched into a floor.
world.spawn(
  Position({ x: 400, y: FLOOR + 40 }),
  Box({ width: 1, height: 1 }),
  Scale({ x: 800, y: 80 }),
  Renderable({ fill: 0x1b2450 }),
);

const shapes = [
  Circle({ radius: 45 }),
  Box({ width: 90, height: 90 }),
  Polygon({ sides: 6, radius: 52 }),
  Polygon({ sides: 8, radius: 45 }),
];
const fills = [0xff5d8f, 0x4cc9f0, 0x80ed99, 0xffc857];
const jumpers = shapes.map((shape, i) =>
  world.spawn(
    Position({ x: 130 + i * 180, y: FLOOR - 47 }),
    shape,
    Scale(),
    Renderable({ fill: fills[i], stroke: 0xffffff, strokeWidth: 4 }),
  ),
);

game.ticker.add({
  name: 'jump',
  step() {
    for (const [i, jumper] of jumpers.entries()) {
      const height = Math.abs(sin(game.tick / 22 + i * 0.7));
      const tall = 1 + 0.9 * height * (1 - height) - 0.5 * (1 - height) ** 6;
      world.set(jumper, Scale({ x: 1 / tall, y: tall }));
      world.edit(jumper, Position).y = FLOOR - 47 * tall - 260 * height;
    }
  },
});
game.start();
