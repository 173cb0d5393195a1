import { STRIDE, type State } from './state.ts';

/** In radians. Rapier turns no body by more than π/4 in a step; this leaves room to speed up. */
const MOST_TURN = 0.7;
const MOST_PARTS = 8;

/** Into how many of Rapier's steps a step must be cut, so that no ball or wheel is slowed by its limit on turning. */
export function partsOfStep({ awakeList, motion, bodies }: State, dt: number): number {
  let fastest = MOST_TURN / dt;
  let parts = 1;
  for (let index = 0; index < awakeList.length; index++) {
    const body = awakeList[index];
    const spin = Math.abs(motion[body * STRIDE + 5]);
    if (spin <= fastest || !bodies[body]?.colliders.every(({ shape }) => shape.geometry.kind === 'circle'))
      continue;
    fastest = spin;
    parts = Math.min(Math.ceil((spin * dt) / MOST_TURN), MOST_PARTS);
  }
  return parts;
}
