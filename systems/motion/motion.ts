import { Body, Position, Rotation, Velocity } from '../../components/index.ts';
import { builtIn } from '../../src/for-plugins.ts';
import { type Fields, type Plugin, rangesOf } from '../../src/index.ts';
import { type ComponentStore, storeOf, trackChanges } from '../../src/plugin-kit/index.ts';
import { move, turn } from './integrate.ts';

type Ranges = Readonly<Int32Array>;

/** With fewer entities than this, visiting all of them is quicker than asking which have changed. */
const FEW = 1024;

/** Marks each slot of the ranges, except the first `count` of `resting`, which ascend. */
function markMoved(
  store: Pick<ComponentStore<Fields>, 'markChanged'>,
  ranges: Ranges,
  resting: Int32Array,
  count: number,
): void {
  for (let range = 0, next = 0; range < ranges.length; range += 2) {
    for (let slot = ranges[range]; slot < ranges[range + 1]; slot++) {
      if (next < count && resting[next] === slot) next++;
      else store.markChanged(slot);
    }
  }
}

/**
 * Moves and turns whatever has a `Velocity` and no `Body`. It runs after the game's systems.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Position, Velocity } from 'bolide/components';
 * import { motion } from 'bolide/motion';
 *
 * const game = await createRuntime({ plugins: [motion()] });
 * game.world.spawn(Position(), Velocity({ x: 60 })); // 60 pixels a second
 * game.start();
 * ```
 */
export function motion(): Plugin<'motion', void> {
  return {
    name: 'motion',
    setup({ world, addSystem }) {
      const moving = world.query({ all: [Velocity, Position], none: [Body] });
      const turning = world.query({ all: [Velocity, Rotation], none: [Body] });
      const position = storeOf(world, Position);
      const rotation = storeOf(world, Rotation);
      const velocity = storeOf(world, Velocity);
      const changes = trackChanges(world, [Velocity, Rotation, turning]);
      let resting = new Int32Array(0);
      let turned = 0;

      /** Where little turns: the few that may. What turned in the last step is among the changes, so no other can. */
      const fewThatMayTurn = (): Ranges | undefined => {
        if (turning.size <= FEW || turned > turning.size / 16) return undefined;
        const changed = changes.take();
        if (changed.length > turning.size / 16) return undefined;
        const slots = changed.filter((slot) => turning.has(world.entityAt(slot)));
        return new Int32Array(slots.length * 2).map((_, at) => slots[at >> 1] + (at & 1));
      };

      const moveAll = (dt: number): void => {
        const ranges = rangesOf(moving);
        const count = move(ranges, position.columns, velocity.columns, dt, resting);
        if (count === 0) position.markAllChanged(moving);
        else if (count < moving.size) markMoved(position, ranges, resting, count);
      };

      const turnAll = (dt: number): void => {
        const few = fewThatMayTurn();
        const ranges = few ?? rangesOf(turning);
        const count = turn(ranges, rotation.columns.angle, velocity.columns.angular, dt, resting);
        turned = (few ? few.length / 2 : turning.size) - count;
        if (turned === turning.size) rotation.markAllChanged(turning);
        else if (turned > 0) markMoved(rotation, ranges, resting, count);
      };

      addSystem({
        ...builtIn('motion'),
        step({ dt }) {
          if (resting.length < world.extent) resting = new Int32Array(world.extent * 2);
          if (moving.size > 0) moveAll(dt);
          if (turning.size > 0) turnAll(dt);
        },
      });
    },
  };
}
