// Plays a recorded match on each engine: bolide bench asteroids.bench.ts --replay FILE --html report.html

import { createRuntime } from 'bolide';
import { defineBenchmark } from 'bolide/bench';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { Match, simulation } from './sim/index.ts';

export default defineBenchmark({
  engines: [box2d(), planck(), rapier()],
  draw: false,
  create: ({ engine, seed }) => createRuntime({ name: 'asteroids', seed, plugins: simulation({ engine }) }),
  measures({ world }) {
    const { score, wave } = world.resource(Match);
    return { score, wave };
  },
});
