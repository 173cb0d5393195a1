import { Body, Position, Rotation, Velocity } from '../../components/index.ts';
import { builtIn, isLocalSlot } from '../../src/for-plugins.ts';
import { type Fields, type Plugin, type Query, rangesOf } from '../../src/index.ts';
import { type ComponentStore, storeOf, trackChanges } from '../../src/plugin-kit/index.ts';
import { move, moveEach, turn, turnEach } from './integrate.ts';

type Slots = Readonly<Int32Array>;

/** With fewer entities than this, visiting all of them is quicker than asking which have changed. */
const FEW = 1024;

/** Whether a query's entities alternate with others: its ranges hold fewer than four slots on average. */
const isScattered = (query: Query): boolean => rangesOf(query).length * 2 > query.size;

/** Marks each of the slots, except the first `count` of `resting`, which ascend. */
function markMoved(
  store: Pick<ComponentStore<Fields>, 'markChanged'>,
  slots: Slots,
  resting: Int32Array,
  count: number,
): void {
  for (let index = 0, next = 0; index < slots.length; index++) {
    if (next < count && resting[next] === slots[index]) next++;
    else store.markChanged(slots[index]);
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
    setup({ game, world, addSystem }) {
      const moving = world.query({ all: [Velocity, Position], none: [Body] });
      const turning = world.query({ all: [Velocity, Rotation], none: [Body] });
      const position = storeOf(world, Position);
      const rotation = storeOf(world, Rotation);
      const velocity = storeOf(world, Velocity);
      const changes = trackChanges(world, [Velocity, Rotation, turning]);
      let resting = new Int32Array(0);
      let turned = 0;

      /** Where little turns: the few that may. What turned in the last step is among the changes, so no other can. */
      const fewThatMayTurn = (): Slots | undefined => {
        if (turning.size <= FEW || turned > turning.size / 16) return undefined;
        const changed = changes.take();
        if (changed.length > turning.size / 16) return undefined;
        return changed.filter((slot) => turning.has(world.entityAt(slot)));
      };

      const moveAll = (dt: number): void => {
        const count = isScattered(moving)
          ? moveEach(moving.slots, position.columns, velocity.columns, dt, resting)
          : move(rangesOf(moving), position.columns, velocity.columns, dt, resting);
        if (count === 0) position.markAllChanged(moving);
        else if (count < moving.size) markMoved(position, moving.slots, resting, count);
      };

      const turnAll = (dt: number): void => {
        const slots = fewThatMayTurn() ?? (isScattered(turning) ? turning.slots : undefined);
        const { angle } = rotation.columns;
        const { angular } = velocity.columns;
        const count = slots
          ? turnEach(slots, angle, angular, dt, resting)
          : turn(rangesOf(turning), angle, angular, dt, resting);
        turned = (slots?.length ?? turning.size) - count;
        if (turned === turning.size) rotation.markAllChanged(turning);
        else if (turned > 0) markMoved(rotation, slots ?? turning.slots, resting, count);
      };

      /** A rollback leaves Local entities alone, so they have lived through the steps that are re-run. */
      const moveShared = (dt: number): void => {
        const [moved, spun] = [moving, turning].map(({ slots }) =>
          slots.filter((slot) => !isLocalSlot(slot)),
        );
        markMoved(position, moved, resting, moveEach(moved, position.columns, velocity.columns, dt, resting));
        const count = turnEach(spun, rotation.columns.angle, velocity.columns.angular, dt, resting);
        markMoved(rotation, spun, resting, count);
      };

      addSystem({
        ...builtIn('motion'),
        step({ dt }) {
          if (resting.length < world.extent) resting = new Int32Array(world.extent * 2);
          if (game.isRerunning) return moveShared(dt);
          if (moving.size > 0) moveAll(dt);
          if (turning.size > 0) turnAll(dt);
        },
      });
    },
  };
}
