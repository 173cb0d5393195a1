import { busyTrial, passesOf } from '../../ecs/movement/busy-world.ts';
import { DT } from '../../ecs/moving-trial.ts';
import type { Subject } from '../../harness/subject.ts';

type Columns = Record<'x' | 'y' | 'speedX' | 'speedY', Float32Array>;

function move({ x, y, speedX, speedY }: Columns, slots: Int32Array, dt: number): void {
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    x[slot] += speedX[slot] * dt;
    y[slot] += speedY[slot] * dt;
  }
}

/** Four arrays that are sized ahead, and a list of the slots in use. There is no library and no other system. */
export default (async (setting) => {
  const passes = passesOf(setting);
  const floats = (): Float32Array => new Float32Array(setting.count * 3);
  const columns = { x: floats(), y: floats(), speedX: floats(), speedY: floats() };
  const { x, y, speedX, speedY } = columns;
  const used = new Set<number>();
  let extent = 0;
  let list: Int32Array | undefined;
  return busyTrial<number>(setting, {
    spawn(drifter) {
      const slot = extent++;
      x[slot] = drifter.x;
      y[slot] = drifter.y;
      speedX[slot] = drifter.velocity.x;
      speedY[slot] = drifter.velocity.y;
      used.add(slot);
      list = undefined;
      return slot;
    },
    despawn(slot) {
      used.delete(slot);
      list = undefined;
    },
    frame() {
      list ??= Int32Array.from(used);
      for (let pass = 0; pass < passes; pass++) move(columns, list, DT);
    },
    positionOf: (slot) => ({ x: x[slot], y: y[slot] }),
  });
}) satisfies Subject;
