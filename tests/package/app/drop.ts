import { createRuntime } from 'bolide';
import { Body, Box, Polygon, Position, Renderable, Rotation } from 'bolide/components';
import { physics } from 'bolide/physics';
import { render } from 'bolide/render';

/** Drops a red hexagon from above the canvas onto a floor, so it shows only if the engine moved and stopped it. */
export async function drop(engine: Parameters<typeof physics>[0]['engine']): Promise<object> {
  const game = await createRuntime({
    plugins: [
      physics({ engine, gravity: { x: 0, y: 500 } }),
      render({ parent: document.body, width: 200, height: 200 }),
    ],
  });
  game.world.spawn(Position({ x: 100, y: 190 }), Box({ width: 400, height: 20 }), Body({ type: 'static' }));
  game.world.spawn(
    Position({ x: 100, y: -100 }),
    Rotation(),
    Polygon({ sides: 6, radius: 40 }),
    Renderable({ fill: 0xff0000, stroke: 0xff0000 }),
    Body({ restitution: 0 }),
  );
  game.step(180);
  game.frame(0);
  game.start();
  document.title = 'done';
  return game.physics.info;
}
