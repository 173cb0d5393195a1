import { createDrifters, type Drifter } from '../drifting/drifters.ts';
import type { Setting, Trial } from '../harness/subject.ts';

/** Bolide's default. The bare engines work in metres. */
export const PIXELS_PER_METER = 50;
/** In pixels, to the corners. */
export const RADIUS = 25;
/** What every rock is made of. */
export const MATERIAL = { density: 1, friction: 0, restitution: 1 };
/** The length of a step, in seconds. */
export const DT = 1 / 60;

const SPACING = 4 * RADIUS;
/** Steps before any is timed. By then rocks collide at a steady rate, and the code is compiled. */
const LEAD_IN = 60;

/** Drifters on a square grid, so that none starts inside another. */
export function createRocks(setting: Setting): Drifter[] {
  const columns = Math.ceil(Math.sqrt(setting.count));
  return createDrifters(setting).map(({ velocity, ...drifter }, index) => ({
    ...drifter,
    x: ((index % columns) - columns / 2) * SPACING,
    y: (Math.floor(index / columns) - columns / 2) * SPACING,
    velocity: { ...velocity, x: 2 * velocity.x, y: 2 * velocity.y },
  }));
}

/** A rock's corners in metres, as an engine takes them. */
export function cornersOf({ sides }: Drifter): { x: number; y: number }[] {
  return Array.from({ length: sides }, (_, corner) => ({
    x: (Math.cos((2 * Math.PI * corner) / sides) * RADIUS) / PIXELS_PER_METER,
    y: (Math.sin((2 * Math.PI * corner) / sides) * RADIUS) / PIXELS_PER_METER,
  }));
}

/**
 * A trial of one step a frame. It counts the rocks within a pixel of where free flight would put them, so a subject
 * that does not step has too few, and one that does not collide too many. `positionOf` gives pixels.
 */
export function rockTrial(
  rocks: Drifter[],
  step: () => void,
  positionOf: (index: number) => { x: number; y: number },
): Trial {
  let seconds = 0;
  const frame = (): void => {
    step();
    seconds += DT;
  };
  const isOnCourse = ({ x, y, velocity }: Drifter, index: number): boolean => {
    const now = positionOf(index);
    return Math.hypot(x + velocity.x * seconds - now.x, y + velocity.y * seconds - now.y) < 1;
  };
  for (let done = 0; done < LEAD_IN; done++) frame();
  return { frame, check: () => ({ label: 'bodies in place', value: rocks.filter(isOnCourse).length }) };
}
