import { createDrifters, type Drifter } from '../../drifting/drifters.ts';
import type { Setting, Trial } from '../../harness/subject.ts';
import { movingTrial } from '../moving-trial.ts';

/** Each entity also has one of this many other components, and each of those has a system. */
export const OTHER_KINDS = 12;

/** A frame moves about this many entities, so that the rest of the frame is a few percent of its time. */
const MOVES_A_FRAME = 400_000;

/** How many times a frame runs the system that moves. The other systems run once. */
export const passesOf = ({ count }: Setting): number => Math.ceil(MOVES_A_FRAME / count);

/** How one library keeps moving entities. */
export interface Movers<Handle> {
  /** Makes an entity with a position, a velocity and the other component numbered `kind`. */
  spawn(drifter: Drifter, kind: number): Handle;
  despawn(entity: Handle): void;
  frame(): void;
  positionOf(entity: Handle): { x: number; y: number };
}

/** Plays a small world until its code is optimised, grows it, and despawns some of it. Then the trial begins. */
export function busyTrial<Handle>(setting: Setting, movers: Movers<Handle>): Trial {
  const drifters = createDrifters(setting);
  const spawn = (drifter: Drifter, index: number): Handle => movers.spawn(drifter, index % OTHER_KINDS);
  const early = drifters.slice(0, 100).map(spawn);
  for (let frame = 0; frame < 20; frame++) movers.frame();

  // One passer-by comes with each four drifters. They leave with the early ones, and the last drifters fill some gaps.
  const entities: Handle[] = [];
  const leaving = early;
  const late = Math.floor(setting.count / 10);
  for (const [index, drifter] of drifters.slice(0, setting.count - late).entries()) {
    entities.push(spawn(drifter, index));
    if (index % 4 === 0) leaving.push(spawn(drifter, index));
  }
  for (const entity of leaving) movers.despawn(entity);
  while (entities.length < setting.count) entities.push(spawn(drifters[entities.length], entities.length));

  return movingTrial(setting, movers.frame, (index) => movers.positionOf(entities[index]), passesOf(setting));
}
