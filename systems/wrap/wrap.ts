import { Position, Velocity, WrapArea } from '../../components/index.ts';
import { type Plugin, Priority } from '../../src/index.ts';
import { checkWrapArea, lapOf } from './laps.ts';

/** The rectangle to wrap round, in pixels. Leave out a size for no wrapping on that axis; the corner is at 0, 0. */
export type WrapOptions = Readonly<Partial<WrapArea>>;

function bringInside(column: Float32Array, slots: Readonly<Int32Array>, start: number, size: number): void {
  if (size === 0) return;
  const end = start + size;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    const value = column[slot];
    if (!(value < start || value >= end)) continue;
    const inside = Math.fround(value - lapOf(value, start, size) * size);
    // Rounding can take a value just short of the far edge onto it.
    column[slot] = inside < end ? inside : start;
  }
}

/**
 * Joins the opposite edges of an area: whatever has a `Velocity` and leaves by one comes back by the other.
 * It sets the `WrapArea` resource, through which physics and drawing reach across the edges too.
 */
export function wrap(options: WrapOptions): Plugin<'wrap', void> {
  const { x = 0, y = 0, width = 0, height = 0 } = options ?? {};
  checkWrapArea({ x, y, width, height });
  if (width === 0 && height === 0) {
    throw new RangeError('wrap needs a width, a height or both, as in wrap({ width: 800, height: 600 }).');
  }
  return {
    name: 'wrap',
    setup({ world, addSystem, onDestroy }) {
      const area = Object.assign(world.resource(WrapArea), { x, y, width, height });
      onDestroy(() => Object.assign(area, WrapArea.initial));
      const moving = world.query(Position, Velocity);
      addSystem({
        name: 'wrap',
        priority: Priority.LOW - 1,
        step() {
          checkWrapArea(area);
          if (moving.size === 0) return;
          const columns = world.columns(Position);
          bringInside(columns.x, moving.slots, area.x, area.width);
          bringInside(columns.y, moving.slots, area.y, area.height);
        },
      });
    },
  };
}
