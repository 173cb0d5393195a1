import { createRandom } from 'bolide';
import type { ObjectContext } from 'bolide/display';
import type { Graphics } from 'pixi.js';
import { SITE } from '../sim/state.ts';
import { BEDROCK, surfaceOf } from '../sim/terrain.ts';

/** Bands of rock that follow the surface, each deeper and darker than the last. */
const STRATA = [
  { depth: 0, color: 0x8d93ad },
  { depth: 12, color: 0x6f7593 },
  { depth: 42, color: 0x595e7c },
  { depth: 110, color: 0x474b68 },
  { depth: 230, color: 0x383b56 },
];

const POCK_SPACING = 20;

/** Fills the Moon in under the terrain's surface, and pocks it. */
export function drawGround(graphics: Graphics, { world, entity }: ObjectContext): void {
  const points = surfaceOf(world, entity);
  for (const { depth, color } of STRATA) {
    const top = points.map(({ x, y }) => ({ x, y: y + depth * (1 + 0.25 * Math.sin(x / 90 + depth)) }));
    graphics.poly([...top, { x: SITE.width, y: BEDROCK }, { x: 0, y: BEDROCK }]).fill(color);
  }
  const random = createRandom(5);
  for (let x = 0; x <= SITE.width; x += POCK_SPACING) {
    const { y } = points.find((point) => point.x >= x) ?? points[0];
    const radius = 3 + 22 * random.between(0, 1) ** 3;
    const depth = y + 20 + 2 * radius + random.between(0, 300);
    graphics.ellipse(x, depth + radius / 8, radius, radius / 2).fill({ color: 0xffffff, alpha: 0.1 });
    graphics.ellipse(x, depth, radius, radius / 2).fill({ color: 0x1c1e33, alpha: 0.35 });
  }
}
