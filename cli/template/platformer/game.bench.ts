// The scene that `npm run bench` times: the game's rules, with a hero who runs while crates rain on the level.

import { createRuntime } from 'bolide';
import { defineBenchmark } from 'bolide/bench';
import { Body, Box, Position } from 'bolide/components';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { simulation } from './sim/index.ts';
import { Coin, Controls } from './sim/state.ts';

/** Node reads the map from the disk. With --browser, `public/` is served at the top. */
const ART = import.meta.env.SSR ? 'public/art' : 'art';

export default defineBenchmark({
  description: 'extra crates',
  counts: [100],
  engines: [planck({ exact: true }), box2d()],
  draw: false,
  async create({ count, seed, engine }) {
    const game = await createRuntime({ seed, plugins: simulation(engine, ART) });
    const { world } = game;
    const [{ bounds }] = game.tilemaps.spawned;
    for (let i = 0; i < count; i++) {
      const above = { x: world.random.between(16, bounds.width - 16), y: world.random.between(0, 150) };
      world.spawn(Position(above), Box({ width: 16, height: 16 }), Body());
    }
    game.intercept(() => [Controls({ run: 1 })]);
    return game;
  },
  // With --replay, these are shown for each engine at the end of the match.
  measures: ({ world }) => ({ coinsLeft: world.query(Coin).size }),
});
