import { createDrifters, type Drifter } from '../../drifting/drifters.ts';
import type { Setting, Trial } from '../../harness/subject.ts';

const EACH_STEP = 1000;

/** How one library keeps entities. */
export interface Population<Handle> {
  /** Makes an entity like the drifter, but with `serial` for its x. */
  spawn(drifter: Drifter, serial: number): Handle;
  despawn(entity: Handle): void;
  /** What a query for position and velocity finds, brought up to date. */
  moving(): ArrayLike<number>;
  /** The x of one that `moving` found. */
  serialOf(found: number): number;
}

/** Fills a population. A frame despawns the oldest thousand, spawns a thousand more, and reads the query. */
export function turnover<Handle>({ count, ...setting }: Setting, population: Population<Handle>): Trial {
  const batch = createDrifters({ ...setting, count: Math.min(count, EACH_STEP) });
  population.moving();
  const ring = Array.from({ length: count }, (_, serial) =>
    population.spawn(batch[serial % batch.length], serial),
  );
  let oldest = 0;
  return {
    frame() {
      for (let index = 0; index < batch.length; index++) population.despawn(ring[(oldest + index) % count]);
      for (const drifter of batch) {
        ring[oldest % count] = population.spawn(drifter, oldest + count);
        oldest++;
      }
      population.moving();
    },
    check() {
      // One that should have gone counts against the subject, as one that never came does.
      const serials = Array.from(population.moving(), (found) => population.serialOf(found));
      const newest = new Set(serials.filter((serial) => serial >= oldest)).size;
      return { label: 'newest entities found', value: newest - (serials.length - newest), expected: count };
    },
  };
}
