/** Gets a character out of what has moved into it, or what it was placed in. */
import { shortestExit } from '../physics/for-plugins.ts';
import { type Mover, TINY } from './mover.ts';
import type { Surface } from './surroundings.ts';

const MOST_PUSHES = 8;
/** As multiples of the skin: an overlap that is left alone, and one that crushes. */
const SLACK = 0.2;
const CRUSHING = 10;
/** As a multiple of the character's reach: how far it is moved to get out of static bodies. */
const LONGEST_ESCAPE = 8;

/** How deep the character is in a surface. The surface then holds the contact. */
const depthIn = (mover: Mover, surface: Surface): number =>
  surface.isNear(mover.x, mover.y, 2 * mover.skin)
    ? mover.skin - surface.measure(mover.x, mover.y)
    : -Infinity;

/** A one-way body that moves may have come this far into the character in one step. */
const catchDepth = (mover: Mover, { velocityX, velocityY, solidX, solidY }: Surface, dt: number): number =>
  mover.oneWayDepth + Math.max(0, velocityX * solidX + velocityY * solidY) * dt;

/** Whether a one-way body holds a character that is this deep in it. */
function catches(mover: Mover, surface: Surface, depth: number, dt: number): boolean {
  const leaving =
    (mover.velocityX - surface.velocityX) * surface.solidX +
    (mover.velocityY - surface.velocityY) * surface.solidY;
  return (
    (leaving <= TINY || depth < mover.skin) &&
    depth <= catchDepth(mover, surface, dt) &&
    mover.isSolid(surface)
  );
}

function deepest(mover: Mover, yields: boolean, dt: number): Surface | undefined {
  const { near } = mover;
  near.cover(mover.x, mover.y, mover.skin);
  let found: Surface | undefined;
  let most = SLACK * mover.skin;
  for (let index = 0; index < near.count; index++) {
    const surface = near.surfaces[index];
    if (surface.yields !== yields) continue;
    const depth = depthIn(mover, surface);
    if (depth <= most || (surface.isOneWay && !catches(mover, surface, depth, dt))) continue;
    // The engine moves a dynamic body out of the character, but cannot if the character stands on it.
    if (surface.isDynamic && mover.upward(surface.normalX, surface.normalY) < mover.floorRise) continue;
    found = surface;
    most = depth;
  }
  return found;
}

/** It leaves a floor straight up, or it would creep down a slope. Other surfaces may stop it. */
function pushOut(mover: Mover, surface: Surface): void {
  const depth = depthIn(mover, surface);
  const { normalX, normalY } = surface;
  const rise = mover.upward(normalX, normalY);
  if (rise >= mover.floorRise) mover.slide((mover.upX * depth) / rise, (mover.upY * depth) / rise);
  else mover.slide(normalX * depth, normalY * depth);
}

/** Jumps to the nearest free place, if only static bodies hold it. Returns whether it did. */
function escapeStatic(mover: Mover): boolean {
  const { near, skin } = mover;
  const solid = (): Surface[] =>
    near.surfaces.slice(0, near.count).filter((each) => !each.yields && !each.isOneWay);
  near.cover(mover.x, mover.y, skin);
  if (solid().some((surface) => !surface.isStatic && depthIn(mover, surface) > SLACK * skin)) return false;
  const most = LONGEST_ESCAPE * mover.reach;
  near.cover(mover.x, mover.y, most + skin);
  const exit = shortestExit(solid(), mover, most, (1 - SLACK / 2) * skin);
  if (!exit) return false;
  mover.x += exit.normal.x * exit.depth;
  mover.y += exit.normal.y * exit.depth;
  return true;
}

/** Sets `isPassing`. */
export function notePassing(mover: Mover, dt: number): void {
  const { near } = mover;
  near.cover(mover.x, mover.y, mover.skin);
  mover.isPassing = false;
  for (let index = 0; index < near.count; index++) {
    const surface = near.surfaces[index];
    if (surface.isOneWay && depthIn(mover, surface) > catchDepth(mover, surface, dt)) mover.isPassing = true;
  }
}

/** Whether a one-way body would still hold the character, if it stopped dropping now. */
export function isAtopOneWay(mover: Mover, dt: number): boolean {
  notePassing(mover, dt);
  return mover.near.surfaces.slice(0, mover.near.count).some((surface) => {
    const depth = surface.isOneWay ? depthIn(mover, surface) : -Infinity;
    return depth >= -mover.skin && depth <= catchDepth(mover, surface, dt) && mover.facesSolidSide(surface);
  });
}

/** Ends the character's overlaps. Returns false if there is no room: it is crushed. */
export function separate(mover: Mover, dt: number): boolean {
  const yielding = deepest(mover, true, dt);
  if (yielding) pushOut(mover, yielding);
  const { x, y } = mover;
  mover.isForced = true;
  let surface = deepest(mover, false, dt);
  for (let push = 0; surface && push < MOST_PUSHES; push++) {
    pushOut(mover, surface);
    surface = deepest(mover, false, dt);
  }
  mover.isForced = false;
  if (!surface || surface.isOneWay || depthIn(mover, surface) < CRUSHING * mover.skin) return true;
  if (!surface.isStatic) return false;
  mover.x = x;
  mover.y = y;
  return escapeStatic(mover);
}
