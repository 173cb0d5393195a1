import { createRuntime } from 'bolide';
import { defineBenchmark } from 'bolide/bench';
import { Body, Circle, Position, Renderable } from 'bolide/components';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';

export default defineBenchmark({
  description: 'falling balls',
  counts: [20],
  engines: [box2d(), planck()],
  async create({ count, seed, engine }) {
    const game = await createRuntime({ seed, plugins: [physics({ engine, gravity: { x: 0, y: 50 } })] });
    for (let i = 0; i < count; i++) {
      const position = Position({ x: 10 + (i % 50) * 15, y: 10 + Math.floor(i / 50) * 15 });
      game.world.spawn(position, Circle({ radius: 5 }), Renderable({ fill: 0xffffff }), Body());
    }
    return game;
  },
});
