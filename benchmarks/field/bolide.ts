import { createRuntime } from 'bolide';
import { Body, Camera, Polygon, Position, Renderable, Rotation, Velocity } from 'bolide/components';
import { type Engine, physics } from 'bolide/physics';
import { render } from 'bolide/render';
import { framesOf } from '../drifting/bolide.ts';
import type { Subject } from '../harness/subject.ts';
import { fieldTrial } from './field-trial.ts';
import { createField, MATERIAL, PIXELS_PER_METER, RADIUS } from './rocks.ts';

/** A whole Bolide frame: the engine's step, poses, velocities and contacts read back, then interpolated drawing. */
export function bolide(engine: Engine): Subject {
  return async (setting) => {
    const { width, height, seed } = setting;
    const field = createField(setting);
    const game = await createRuntime({
      seed,
      plugins: [
        physics({ engine, pixelsPerMeter: PIXELS_PER_METER }),
        render({ width, height, resolution: 1 }),
      ],
    });
    const { world } = game;
    const entities = field.rocks.map(({ x, y, angle, velocity, sides, color }) =>
      world.spawn(
        Position({ x, y }),
        Rotation({ angle }),
        Velocity(velocity),
        Polygon({ sides, radius: RADIUS }),
        Renderable({ fill: color }),
        Body(MATERIAL),
      ),
    );
    world.spawn(Position(), Camera({ zoom: field.zoom }));
    const trial = fieldTrial(field, {
      canvas: game.render.canvas,
      step: () => game.step(),
      frame: framesOf(game),
      positionOf: (index) => world.get(entities[index], Position),
    });
    return { ...trial, game };
  };
}
