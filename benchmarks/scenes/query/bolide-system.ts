import { createRuntime, type Query, type StepContext } from 'bolide';
import { Position, Velocity } from 'bolide/components';
import { createDrifters } from '../../drifting/drifters.ts';
import type { Subject } from '../../harness/subject.ts';
import { movingTrial } from './moving-trial.ts';

/** A game with one system of its own. A frame is a whole `game.step()`. */
export function withSystem(move: (moving: Query, context: StepContext) => void): Subject {
  return async (setting) => {
    const game = await createRuntime();
    const { world } = game;
    const moving = world.query(Position, Velocity);
    game.ticker.add({ name: 'move', step: (context) => move(moving, context) });
    const entities = createDrifters(setting).map(({ x, y, velocity }) =>
      world.spawn(Position({ x, y }), Velocity(velocity)),
    );
    const place = (index: number): Position => world.get(entities[index], Position);
    return { ...movingTrial(setting, () => game.step(), place), game };
  };
}
