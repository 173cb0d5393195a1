import { Body, Position, Rotation, Velocity } from '../../components/index.ts';
import { builtIn } from '../../src/for-plugins.ts';
import { type Columns, type Fields, type Plugin, TAU } from '../../src/index.ts';
import { type ComponentStore, storeOf, trackChanges } from '../../src/plugin-kit/index.ts';

// `move` and `turn` pass over an entity at rest, unless it holds -0: adding 0 makes that 0, which hashes differently.
// They list those slots in `resting`, and return how many there are.

type Slots = Readonly<Int32Array>;
type ColumnsOf<C extends { fields: Fields }> = Columns<C['fields']>;

/** With fewer entities than this, visiting all of them is quicker than asking which have changed. */
const FEW = 1024;

function move(
  slots: Slots,
  { x, y }: ColumnsOf<typeof Position>,
  velocity: ColumnsOf<typeof Velocity>,
  dt: number,
  resting: Int32Array,
): number {
  const { x: speedX, y: speedY } = velocity;
  let count = 0;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    const vx = speedX[slot];
    const vy = speedY[slot];
    if (vx === 0 && vy === 0 && !Object.is(x[slot], -0) && !Object.is(y[slot], -0)) {
      resting[count++] = slot;
      continue;
    }
    x[slot] += vx * dt;
    y[slot] += vy * dt;
  }
  return count;
}

function turn(
  slots: Slots,
  angle: Float32Array,
  angular: Float32Array,
  dt: number,
  resting: Int32Array,
): number {
  let count = 0;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    const speed = angular[slot];
    const before = angle[slot];
    if (speed === 0 && !(Math.abs(before) > Math.PI) && !Object.is(before, -0)) {
      resting[count++] = slot;
      continue;
    }
    let next = before + speed * dt;
    // An angle left to grow would run out of precision, and in the end stop turning. This is `wrapAngle` written
    // out: V8 does not inline so rare a call, and the numbers that it passes become garbage.
    if (Math.abs(next) > Math.PI) next -= TAU * Math.round(next / TAU);
    angle[slot] = next;
  }
  return count;
}

/** Marks the slots that are not among the first `count` of `resting`. Both lists ascend. */
function markMoved(
  store: Pick<ComponentStore<Fields>, 'markChanged'>,
  slots: Slots,
  resting: Slots,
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
    setup({ world, addSystem }) {
      const moving = world.query({ all: [Velocity, Position], none: [Body] });
      const turning = world.query({ all: [Velocity, Rotation], none: [Body] });
      const position = storeOf(world, Position);
      const rotation = storeOf(world, Rotation);
      const velocity = storeOf(world, Velocity);
      const changes = trackChanges(world, [Velocity, Rotation, turning]);
      let resting = new Int32Array(0);
      let turned = 0;

      /** What turned in the last step is among the changes, so no other entity can turn in this one. */
      const mayTurn = (): Slots => {
        if (turning.size <= FEW || turned > turning.size / 16) return turning.slots;
        const changed = changes.take();
        return changed.length > turning.size / 16
          ? turning.slots
          : changed.filter((slot) => turning.has(world.entityAt(slot)));
      };

      addSystem({
        ...builtIn('motion'),
        step({ dt }) {
          if (resting.length < world.extent) resting = new Int32Array(world.extent * 2);
          const stillCount = move(moving.slots, position.columns, velocity.columns, dt, resting);
          if (stillCount === 0) position.markAllChanged(moving);
          else if (stillCount < moving.size) markMoved(position, moving.slots, resting, stillCount);

          const slots = mayTurn();
          const steadyCount = turn(slots, rotation.columns.angle, velocity.columns.angular, dt, resting);
          turned = slots.length - steadyCount;
          if (turned === turning.size) rotation.markAllChanged(turning);
          else if (turned > 0) markMoved(rotation, slots, resting, steadyCount);
        },
      });
    },
  };
}
