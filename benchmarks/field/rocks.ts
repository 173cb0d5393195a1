import { createDrifters, type Drifter } from '../drifting/drifters.ts';
import type { Setting } from '../harness/subject.ts';

/** Bolide's default. Planck works in metres. */
export const PIXELS_PER_METER = 50;
/** In pixels of the world, to the corners. */
export const RADIUS = 25;
/** What every rock is made of. */
export const MATERIAL = { density: 1, friction: 0, restitution: 1 };
/** The length of a step, in seconds. */
export const DT = 1 / 60;

const SPACING = 4 * RADIUS;
/** Rows of empty space in view, for the outermost rocks to drift into. */
const MARGIN = 4;

/** Rocks round the world's origin, which is at the middle of the canvas, and the zoom that shows them all. */
export interface Field {
  rocks: Drifter[];
  zoom: number;
}

/** Drifters on a square grid, so that none starts inside another. */
export function createField(setting: Setting): Field {
  const columns = Math.ceil(Math.sqrt(setting.count));
  const rocks = createDrifters(setting).map(({ velocity, ...drifter }, index) => ({
    ...drifter,
    x: ((index % columns) - (columns - 1) / 2) * SPACING,
    y: (Math.floor(index / columns) - (columns - 1) / 2) * SPACING,
    velocity: { ...velocity, x: 2 * velocity.x, y: 2 * velocity.y },
  }));
  return { rocks, zoom: Math.min(setting.width, setting.height) / ((columns + MARGIN) * SPACING) };
}
