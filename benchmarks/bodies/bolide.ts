import { createRuntime, type Entity, type Runtime, type System, type World } from 'bolide';
import { Body, Polygon, Position, Rotation, Velocity } from 'bolide/components';
import { type Engine, physics } from 'bolide/physics';
import type { Drifter } from '../drifting/drifters.ts';
import type { Subject } from '../harness/subject.ts';
import { createRocks, MATERIAL, PIXELS_PER_METER, RADIUS, rockTrial } from './rocks.ts';

/** Reads every velocity in every step, and objects if they add up to nothing. */
export function speedometer(world: World): System {
  const moving = world.query(Velocity);
  return {
    name: 'speedometer',
    step() {
      const { x, y, angular } = world.readColumns(Velocity);
      let sum = 0;
      for (const slot of moving.slots) sum += x[slot] ** 2 + y[slot] ** 2 + angular[slot] ** 2;
      if (!(sum > 0)) throw new Error(`The squares of the velocities add up to ${sum}.`);
    },
  };
}

/** A game of these rocks, and their entities in the same order. */
export async function rockGame(
  engine: Engine,
  rocks: Drifter[],
): Promise<{ game: Runtime; entities: Entity[] }> {
  const game = await createRuntime({ plugins: [physics({ engine, pixelsPerMeter: PIXELS_PER_METER })] });
  const entities = rocks.map(({ x, y, angle, velocity, sides }) =>
    game.world.spawn(
      Position({ x, y }),
      Rotation({ angle }),
      Velocity(velocity),
      Polygon({ sides, radius: RADIUS }),
      Body(MATERIAL),
    ),
  );
  return { game, entities };
}

/** A whole Bolide step: any system of the game's, the engine, poses and velocities read back, and contact events. */
export function bolide(engine: Engine, system?: (world: World) => System): Subject {
  return async (setting) => {
    const rocks = createRocks(setting);
    const { game, entities } = await rockGame(engine, rocks);
    const { world } = game;
    if (system) game.ticker.add(system(world));
    return rockTrial(
      rocks,
      () => game.step(),
      (index) => world.get(entities[index], Position),
    );
  };
}
