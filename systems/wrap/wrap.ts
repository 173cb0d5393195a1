import { Position, Velocity, WrapArea } from '../../components/index.ts';
import { builtIn } from '../../src/for-plugins.ts';
import type { Plugin } from '../../src/index.ts';
import { type ComponentStore, storeOf } from '../../src/plugin-kit/index.ts';
import { checkWrapArea, lapOf } from './laps.ts';

/** The rectangle to wrap round, in pixels. Leave out a size for no wrapping on that axis; the corner is at 0, 0. */
export type WrapOptions = Readonly<Partial<WrapArea>>;

/** A coordinate that lies outside the area on one axis, brought inside. */
function inside(value: number, start: number, size: number): number {
  const wrapped = Math.fround(value - lapOf(value, start, size) * size);
  // Rounding can take a value just short of the far edge onto it.
  return wrapped < start + size ? wrapped : start;
}

function wrapAll(
  position: ComponentStore<typeof Position.fields>,
  slots: Readonly<Int32Array>,
  area: WrapArea,
): void {
  const { x, y } = position.columns;
  // Every comparison with NaN is false, so an axis of size 0 is never crossed.
  const left = area.width > 0 ? area.x : Number.NaN;
  const top = area.height > 0 ? area.y : Number.NaN;
  const right = left + area.width;
  const bottom = top + area.height;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    const across = x[slot];
    const down = y[slot];
    if (across < left || across >= right) {
      x[slot] = inside(across, left, area.width);
      position.markChanged(slot);
    }
    if (down < top || down >= bottom) {
      y[slot] = inside(down, top, area.height);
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
          wrapAll(position, moving.slots, area);
        },
      });
    },
  };
}
