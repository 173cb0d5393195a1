import { Priority, type System, type World } from '../../../src/index.ts';
import type { BodyFinder } from '../queries/body-finder.ts';
import { Shots } from './shots.ts';

/** The systems that fly shots, one on each side of motion and physics. */
export function shotSystems(world: World, finder: BodyFinder, pixelsPerMeter: number): System[] {
  const shots = new Shots(world, finder, pixelsPerMeter);
  return [
    { name: 'physics: aim shots', priority: Priority.LOW + 0.5, step: () => shots.aim() },
    { name: 'physics: fly shots', priority: Priority.LOW - 0.5, step: ({ dt }) => shots.fly(dt) },
  ];
}
