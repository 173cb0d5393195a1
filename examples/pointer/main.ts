// What a pointer does to a Pickable entity reaches the simulation as commands, so it can be replayed.

import { createRuntime, defineComponent, polar, TAU } from 'bolide';
import {
  Box,
  Circle,
  DrawOrder,
  Outline,
  Pickable,
  PointerCommand,
  Polygon,
  Position,
  Renderable,
  Rotation,
} from 'bolide/components';
import { pointer } from 'bolide/pointer';
import { render } from 'bolide/render';

const parent = document.querySelector('main') ?? undefined;
const game = await createRuntime({
  plugins: [render({ parent, width: 800, height: 500, background: 0x0b1020 }), pointer()],
});
const { world } = game;

const Grip = defineComponent('Grip', { x: 'f32', y: 'f32' });
const OUTLINE = 0x0b1020;
const star = Array.from({ length: 10 }, (_, corner) => polar((corner * TAU) / 10, corner % 2 ? 45 : 110));
const shapes = [
  Circle({ radius: 75 }),
  Outline({ points: star }),
  Box({ width: 170, height: 110 }),
  Polygon({ sides: 3, radius: 100 }),
  Polygon({ sides: 6, radius: 80 }),
];
for (const [index, fill] of [0xff6b81, 0xffd45c, 0x5cd6ff, 0x7be0a0, 0xc9a7ff].entries()) {
  const place = Position({ x: 170 + index * 115, y: index % 2 ? 300 : 200 });
  const paint = Renderable({ fill, stroke: OUTLINE, strokeWidth: 4 });
  world.spawn(place, Rotation({ angle: index }), shapes[index], paint, Pickable({ cursor: 'grab' }));
}

game.ticker.add({
  name: 'handle',
  step({ tick }) {
    for (const { type, entity, x, y, deltaY } of world.commands(PointerCommand)) {
      const centre = world.edit(entity, Position);
      if (type === 'over' || type === 'out')
        world.edit(entity, Renderable).stroke = type === 'over' ? 0xffffff : OUTLINE;
      if (type === 'down')
        world.add(entity, Grip({ x: x - centre.x, y: y - centre.y }), DrawOrder({ z: tick }));
      if (type === 'up' || type === 'upOutside' || type === 'cancel') world.remove(entity, Grip);
      if (type === 'wheel') world.edit(entity, Rotation).angle += deltaY / 400;
      if (type === 'move' && world.has(entity, Grip)) {
        const grip = world.get(entity, Grip);
        centre.x = x - grip.x;
        centre.y = y - grip.y;
      }
    }
  },
});
game.start();
