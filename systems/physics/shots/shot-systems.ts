import { builtIn } from '../../../src/for-plugins.ts';
import type { System, World } from '../../../src/index.ts';
import type { BodyFinder } from '../queries/body-finder.ts';
import { Shots } from './shots.ts';

/** The systems that fly shots, one on each side of motion and physics. */
export function shotSystems(world: World, finder: BodyFinder, pixelsPerMeter: number): System[] {
  const shots = new Shots(world, finder, pixelsPerMeter);
  return [
    { ...builtIn('physics: aim shots'), step: () => shots.aim() },
    { ...builtIn('physics: fly shots'), step: ({ dt }) => shots.fly(dt) },
  ];
}
