import { rangesOf } from 'bolide';
import { Position, Velocity } from 'bolide/components';
import { createDrifters } from '../../drifting/drifters.ts';
import { createGame } from '../../ecs/bolide-game.ts';
import { movingTrial } from '../../ecs/moving-trial.ts';
import type { Subject } from '../../harness/subject.ts';

export default (async (setting) => {
  const { game, frame } = await createGame();
  const { world } = game;
  const moving = world.query(Position, Velocity);
  game.ticker.add({
    name: 'move',
    step({ dt }) {
      const { x, y } = world.columns(Position);
      const { x: speedX, y: speedY } = world.readColumns(Velocity);
      const ranges = rangesOf(moving);
      for (let at = 0; at < ranges.length; at += 2) {
        for (let slot = ranges[at], end = ranges[at + 1]; slot < end; slot++) {
          x[slot] += speedX[slot] * dt;
          y[slot] += speedY[slot] * dt;
        }
      }
    },
  });
  const entities = createDrifters(setting).map(({ x, y, velocity }) =>
    world.spawn(Position({ x, y }), Velocity(velocity)),
  );
  return { ...movingTrial(setting, frame, (index) => world.get(entities[index], Position)), game };
}) satisfies Subject;
