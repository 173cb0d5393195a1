// The scene that `npm run bench` times: the game's rules, with a pilot who circles and fires, among many rocks.

import { createRuntime } from 'bolide';
import { defineBenchmark } from 'bolide/bench';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { spawnRock } from './sim/field.ts';
import { simulation } from './sim/index.ts';
import { Controls, FIELD, Score } from './sim/state.ts';

export default defineBenchmark({
  description: 'extra rocks',
  counts: [40],
  engines: [planck({ exact: true }), box2d()],
  draw: false,
  async create({ count, seed, engine }) {
    const game = await createRuntime({ seed, plugins: simulation(engine) });
    const { world } = game;
    // The first step begins the round, which clears the field.
    game.step();
    for (let i = 0; i < count; i++) {
      spawnRock(world, { x: world.random.between(0, FIELD.width), y: world.random.between(-100, 100) });
    }
    game.intercept(() => [Controls({ turn: 1, fire: true })]);
    return game;
  },
  // With --replay, these are shown for each engine at the end of the match.
  measures: ({ world }) => ({ best: world.resource(Score).best }),
});
