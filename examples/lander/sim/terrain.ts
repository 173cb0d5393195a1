import { type Entity, Name, type Random, sin, TAU, type Vector, type World } from 'bolide';
import { Body, Box, Chain, Outline, Position } from 'bolide/components';
import { Pad, SITE, Terrain } from './state.ts';

/** The physics layer of the ground and the pads. */
export const GROUND = 2;

/** The `y` at which the ground ends, well out of sight. */
export const BEDROCK = SITE.height + 400;

const SPACING = 20;
const MEAN_LEVEL = 1020;
const PAD_HEIGHT = 10;
const PADS = [
  { bonus: 1, width: 180, offset: 320 },
  { bonus: 2, width: 130, offset: -480 },
  { bonus: 5, width: 96, offset: 980 },
];

/** A skyline across `width`: long hills with smaller ones on them, straying up to about `relief` from 0. */
export function skyline(random: Random, width: number, relief: number): Vector[] {
  const waves = [1300, 610, 270, 115].map((length) => ({ length, phase: random.between(0, TAU) }));
  return Array.from({ length: width / SPACING + 1 }, (_, index) => {
    const x = index * SPACING;
    let y = random.between(-0.025, 0.025);
    for (const { length, phase } of waves) y += (sin((TAU * x) / length + phase) * length) / 2300;
    return { x, y: y * relief };
  });
}

/** Levels the ground round `x`, with a slope back to the hills on each side, and returns its height. */
function level(points: Vector[], x: number, width: number): number {
  const { y } = points[Math.round(x / SPACING)];
  for (const [index, point] of points.entries()) {
    const beyond = Math.abs(point.x - x) - width / 2 - SPACING;
    points[index] = { x: point.x, y: y + (point.y - y) * Math.min(1, Math.max(0, beyond / 100)) };
  }
  return y;
}

/** Makes the ground of a site, and its pads. */
export function spawnTerrain(world: World, site: number): void {
  const { random } = world;
  const relief = Math.min(280, 150 + 25 * site);
  const points = skyline(random, SITE.width, relief).map(({ x, y }) => ({ x, y: y + MEAN_LEVEL }));
  const solid = Body({ type: 'static', friction: 0.8, layer: GROUND });
  const mirror = random.pick([-1, 1]);
  for (const { bonus, width, offset } of PADS) {
    const x = SITE.width / 2 + mirror * offset + random.between(-90, 90);
    const y = level(points, x, width) - PAD_HEIGHT / 2;
    world.spawn(
      Name({ text: `pad ×${bonus}` }),
      Pad({ bonus }),
      Position({ x, y }),
      Box({ width, height: PAD_HEIGHT }),
      solid,
    );
  }
  world.spawn(Name({ text: 'terrain' }), Terrain(), Position(), Chain({ points }), solid);
}

/** The line where the ground meets the sky, from left to right. */
export function surfaceOf(world: World, terrain: Entity): readonly Vector[] {
  if (world.has(terrain, Chain)) return world.get(terrain, Chain).points;
  const { points } = world.get(terrain, Outline);
  return points.filter(({ y }) => y < BEDROCK).sort((a, b) => a.x - b.x);
}
