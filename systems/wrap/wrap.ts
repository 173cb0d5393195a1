import { Position, Velocity, WrapArea } from '../../components/index.ts';
import { builtIn } from '../../src/for-plugins.ts';
import { type Plugin, rangesOf } from '../../src/index.ts';
import { type ComponentStore, storeOf } from '../../src/plugin-kit/index.ts';
import { checkWrapArea, lapOf } from './laps.ts';

/** The rectangle to wrap round, in pixels. Leave out a size for no wrapping on that axis; the corner is at 0, 0. */
export type WrapOptions = Readonly<Partial<WrapArea>>;

function bringInside(
  position: ComponentStore<typeof Position.fields>,
  axis: 'x' | 'y',
  ranges: Readonly<Int32Array>,
  start: number,
  size: number,
): void {
  if (size === 0) return;
  const column = position.columns[axis];
  const end = start + size;
  for (let range = 0; range < ranges.length; range += 2) {
    for (let slot = ranges[range], last = ranges[range + 1]; slot < last; slot++) {
      const value = column[slot];
      if (!(value < start || value >= end)) continue;
      const inside = Math.fround(value - lapOf(value, start, size) * size);
      // Rounding can take a value just short of the far edge onto it.
      column[slot] = inside < end ? inside : start;
      position.markChanged(slot);
    }
  }
}

/**
 * Joins the opposite edges of an area: whatever has a `Velocity` and leaves by one comes back by the other.
 * It sets the `WrapArea` resource, through which physics and drawing reach across the edges too.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { motion } from 'bolide/motion';
 * import { wrap } from 'bolide/wrap';
 *
 * const game = await createRuntime({ plugins: [motion(), wrap({ width: 800, height: 600 })] });
 * game.start();
 * ```
 */
export function wrap(options: WrapOptions): Plugin<'wrap', void> {
  const { x = 0, y = 0, width = 0, height = 0 } = options ?? {};
  checkWrapArea({ x, y, width, height });
  if (width === 0 && height === 0) {
    throw new RangeError('wrap needs a width, a height or both, as in wrap({ width: 800, height: 600 }).');
  }
  return {
    name: 'wrap',
    options,
    setup({ world, addSystem, onDestroy }) {
      const area = Object.assign(world.resource(WrapArea), { x, y, width, height });
      onDestroy(() => Object.assign(area, WrapArea.initial));
      const moving = world.query(Position, Velocity);
      const position = storeOf(world, Position);
      addSystem({
        ...builtIn('wrap'),
        step() {
          checkWrapArea(area);
          if (moving.size === 0) return;
          const ranges = rangesOf(moving);
          bringInside(position, 'x', ranges, area.x, area.width);
          bringInside(position, 'y', ranges, area.y, area.height);
        },
      });
    },
  };
}
