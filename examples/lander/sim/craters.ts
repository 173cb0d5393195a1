import type { Vector, World } from 'bolide';
import { Box, Chain, Outline, Position } from 'bolide/components';
import { carve } from 'bolide/fracture';
import { Pad, SITE, Terrain } from './state.ts';
import { BEDROCK, surfaceOf } from './terrain.ts';

/** In pixels. A crater grows with the speed of the crash. */
const RADIUS = { least: 40, most: 90, perSpeed: 0.45 };
/** No crater is dug if there is room only for a narrower one. */
const NARROWEST = 14;
/** At a radius of 1. Its walls lean outwards up into the sky, so it leaves no overhang on any slope. */
const BOWL = [
  { x: -1.25, y: -8 },
  ...[-1, -0.8, -0.55, -0.2, 0.2, 0.55, 0.8, 1].map((x) => ({ x, y: 0.6 - 0.8 * x * x })),
  { x: 1.25, y: -8 },
];

/** Carves a crater in the ground where a lander has crashed. The ground under a pad is left whole. */
export function digCrater(world: World, at: Vector, speed: number): void {
  let radius = Math.min(RADIUS.most, Math.max(RADIUS.least, speed * RADIUS.perSpeed));
  for (const { position, box } of world.select({ position: Position, box: Box }, { all: [Pad] })) {
    radius = Math.min(radius, (Math.abs(position.x - at.x) - box.width / 2) / BOWL[BOWL.length - 1].x);
  }
  if (radius < NARROWEST) return;
  const crater = BOWL.map(({ x, y }) => ({ x: at.x + x * radius, y: at.y + y * radius }));
  for (const terrain of world.query(Terrain)) {
    // A chain has no inside to carve.
    const points = [...surfaceOf(world, terrain), { x: SITE.width, y: BEDROCK }, { x: 0, y: BEDROCK }];
    world.remove(terrain, Chain);
    world.add(terrain, Outline({ points }));
    carve(world, terrain, crater);
  }
}
