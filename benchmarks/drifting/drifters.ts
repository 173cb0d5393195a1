import type { Setting } from '../harness/subject.ts';

/** One drifting, turning polygon as it starts. Units are pixels, radians and seconds. */
export interface Drifter {
  x: number;
  y: number;
  angle: number;
  velocity: { x: number; y: number; angular: number };
  sides: number;
  color: number;
}

/** How a scene's drifters look: filled, or with a `strokeWidth`, hollow. */
export interface Look {
  radius: number;
  strokeWidth?: number;
}

/** The numbers of sides that drifters have. */
export const SIDES = [3, 4, 5, 6, 7, 8];

/** The colours that drifters have. Each has one full channel. */
export const COLORS = [0xff6655, 0xffcc44, 0x66ff99, 0x55aaff, 0xcc88ff];

/** The same drifters for the same setting, whoever draws them. */
export function createDrifters({ count, seed, width, height }: Setting): Drifter[] {
  let state = seed;
  const between = (low: number, high: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + (state / 2 ** 32) * (high - low);
  };
  const pick = (choices: number[]): number => choices[Math.floor(between(0, choices.length))];
  return Array.from({ length: count }, () => ({
    x: between(0, width),
    y: between(0, height),
    angle: between(-Math.PI, Math.PI),
    velocity: { x: between(-30, 30), y: between(-30, 30), angular: between(-2, 2) },
    sides: pick(SIDES),
    color: pick(COLORS),
  }));
}
