import { createRuntime } from 'bolide';
import { Polygon, Position, Renderable } from 'bolide/components';
import { render } from 'bolide/render';

const game = await createRuntime({ plugins: [render({ width: 800, height: 600 })] });
game.world.spawn(
  Position({ x: 400, y: 300 }),
  Polygon({ sides: 6, radius: 40 }),
  Renderable({ fill: 0xff0000 }),
);
game.start();
