// The scene on which the gate's rates are measured: the colliding balls of the manual.

import { createRuntime, type Runtime } from 'bolide';
import { defineBenchmark } from 'bolide/bench';
import { Body, Circle, Position, Velocity } from 'bolide/components';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';

/** Set by the build: the share by which every frame is made longer. */
declare const SLOWDOWN: number;

function slowDown(game: Runtime): void {
  let start = 0;
  game.ticker.add({
    name: 'start',
    priority: Infinity,
    step() {
      start = performance.now();
    },
  });
  game.ticker.add({
    name: 'waste',
    priority: -Infinity,
    frame() {
      const end = start + (performance.now() - start) * (1 + SLOWDOWN);
      while (game.tick > 0 && performance.now() < end);
    },
  });
}

export default defineBenchmark({
  counts: [300],
  engines: [box2d(), planck()],
  async create({ count, seed, engine }) {
    const game = await createRuntime({ seed, plugins: [physics({ engine })] });
    for (let i = 0; i < count; i++) {
      const position = Position({ x: 10 + (i % 60) * 13, y: 10 + Math.floor(i / 60) * 13 });
      const velocity = Velocity({ x: i % 2 ? -30 : 30, y: 10 });
      game.world.spawn(position, velocity, Circle({ radius: 5 }), Body({ restitution: 1 }));
    }
    if (SLOWDOWN > 0) slowDown(game);
    return game;
  },
});
