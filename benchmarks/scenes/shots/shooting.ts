import { createDrifters, type Drifter, type Look } from '../../drifting/drifters.ts';
import { withoutDrawing } from '../../harness/draw-calls.ts';
import type { Check, Setting, Trial } from '../../harness/subject.ts';
import { webglTrial } from '../../harness/webgl-trial.ts';

/** Steps a second. A shot lives for this many steps, or until it hits. */
export const RATE = 60;
export const TARGET_RADIUS = 3;
export const SHOT_RADIUS = 1;
export const TARGET_COLOR = 0xff6655;
export const SHOT_COLOR = 0x66ff99;
/** Targets and shots show the same frame of the sheet, in different colours. */
export const LOOK: Look = { radius: TARGET_RADIUS };
export const FRAME = 5;

const TARGETS = 200;
/** In pixels a second. */
const SPEED = 180;
/** Frames before the harness begins. After these, shots end as often as they are fired. */
const LEAD_IN = RATE;

/** Fires one shot. The speeds are in pixels a second. */
export type Fire = (x: number, y: number, speedX: number, speedY: number) => void;

/** The targets. They drift in straight lines, slowly enough that most stay in view. */
export const createTargets = (setting: Setting): Drifter[] =>
  createDrifters({ ...setting, count: TARGETS }).map(({ velocity, ...target }) => ({
    ...target,
    velocity: { x: velocity.x / 2, y: velocity.y / 2, angular: 0 },
  }));

/** A function that fires the shots of one step: the same ones for the same setting, from all over the canvas. */
export function createGun({ count, seed, width, height }: Setting, fire: Fire): () => void {
  let state = seed ^ 0x5bd1e995;
  const next = (): number => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 0) / 2 ** 32;
  };
  let owed = 0;
  return () => {
    for (owed += count; owed >= RATE; owed -= RATE) {
      const angle = next() * 2 * Math.PI;
      fire(next() * width, next() * height, Math.cos(angle) * SPEED, Math.sin(angle) * SPEED);
    }
  };
}

/** How many shots hit in some steps. It compares each shot's whole path with each target's. */
function expectedHits(setting: Setting, steps: number): number {
  const targets = createTargets(setting);
  let hits = 0;
  let step = 0;
  const gun = createGun(setting, (x, y, speedX, speedY) => {
    const flightTime = Math.min(RATE, steps - step) / RATE;
    const isHit = ({ x: startX, y: startY, velocity }: Drifter): boolean => {
      const apartX = x - startX - (velocity.x * step) / RATE;
      const apartY = y - startY - (velocity.y * step) / RATE;
      const closingX = speedX - velocity.x;
      const closingY = speedY - velocity.y;
      const nearest = -(apartX * closingX + apartY * closingY) / (closingX ** 2 + closingY ** 2);
      const time = Math.max(0, Math.min(flightTime, nearest));
      return (
        (apartX + closingX * time) ** 2 + (apartY + closingY * time) ** 2 <=
        (TARGET_RADIUS + SHOT_RADIUS) ** 2
      );
    };
    if (targets.some(isHit)) hits++;
  });
  for (; step < steps; step++) gun();
  return hits;
}

/** A trial whose check compares the subject's count of hits with the true one, and fails if too little is drawn. */
export function shootingTrial(
  setting: Setting,
  canvas: HTMLCanvasElement,
  frame: () => void,
  hits: () => number,
): Trial {
  let steps = 0;
  const trial = webglTrial(canvas, () => {
    frame();
    steps++;
  });
  withoutDrawing(() => {
    while (steps < LEAD_IN) trial.frame();
  });
  const check = (): Check => {
    const lit = trial.check().value;
    // A sprite lights about 25 pixels, and about three quarters of a second's shots are flying and in view.
    const least = Math.min((TARGETS + setting.count) * 12, (setting.width * setting.height) / 4);
    if (lit < least) throw new Error(`Only ${lit} pixels are lit; the shots should light over ${least}.`);
    return { label: 'hits', value: hits(), expected: expectedHits(setting, steps) };
  };
  return { ...trial, check };
}
