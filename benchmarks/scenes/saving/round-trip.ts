import { createRuntime, type Runtime } from 'bolide';
import { Polygon, Position, Renderable, Rotation, Velocity } from 'bolide/components';
import { createDrifters } from '../../drifting/drifters.ts';
import type { Setting, Subject } from '../../harness/subject.ts';

interface Pair {
  readonly from: Runtime;
  readonly to: Runtime;
  readonly empty: Uint8Array;
}

async function createPair(setting: Setting): Promise<Pair> {
  const [from, to] = [await createRuntime(), await createRuntime()];
  for (const { x, y, angle, velocity, sides } of createDrifters(setting)) {
    from.world.spawn(
      Position({ x, y }),
      Rotation({ angle }),
      Velocity(velocity),
      Polygon({ sides, radius: 4 }),
      Renderable(),
    );
  }
  return { from, to, empty: to.save() };
}

/** Shares the entities among some games. A frame saves each, and loads it into a runtime that it has emptied. */
export function roundTrip(games: number): Subject {
  return async (setting) => {
    const count = Math.ceil(setting.count / games);
    const pairs = await Promise.all(Array.from({ length: games }, () => createPair({ ...setting, count })));
    return {
      frame() {
        for (const { from, to, empty } of pairs) {
          to.load(empty);
          to.load(from.save());
        }
      },
      check: () => ({
        label: 'entities restored',
        value: pairs.filter(({ from, to }) => from.hash() === to.hash()).length * count,
      }),
    };
  };
}
