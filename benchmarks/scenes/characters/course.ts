import type { Check } from '../../harness/subject.ts';

/** In pixels and seconds. */
export const WALKER = { radius: 10, length: 16, stepHeight: 8, snapDistance: 4, speed: 120, jump: 350 };
export const GRAVITY = 1200;
export const MAX_SLOPE = (50 * Math.PI) / 180;

const TILE = 32;
const TILES_PER_ROW = 70;
const WALKERS_PER_ROW = 10;
const ROW_HEIGHT = 200;

/** A static box, by its centre. */
export interface Block {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly angle: number;
}

/** Rows of tiles with a step or a hump on every fourth. A hump is a turned square that is half sunk in the floor. */
export function blocksFor(count: number): Block[] {
  return Array.from({ length: Math.ceil(count / WALKERS_PER_ROW) * TILES_PER_ROW }).flatMap((_, index) => {
    const column = index % TILES_PER_ROW;
    const [x, y] = [column * TILE, Math.floor(index / TILES_PER_ROW) * ROW_HEIGHT];
    const tile = { x, y: y + TILE / 2, width: TILE, height: TILE, angle: 0 };
    if (column % 8 === 0) return [tile, { ...tile, y: y - 3, height: 6 }];
    return column % 8 === 4 ? [tile, { ...tile, y, angle: Math.PI / 4 }] : [tile];
  });
}

export const startOf = (index: number): { x: number; y: number } => ({
  x: (index % WALKERS_PER_ROW) * 150,
  y: Math.floor(index / WALKERS_PER_ROW) * ROW_HEIGHT - 50,
});

export const wantsToJump = (index: number, step: number): boolean => (index * 7 + step) % 150 === 0;

/** Counts those that are still on their row, and have come at least half as far as on level ground. */
export function checkWalkers(ends: readonly { x: number; y: number }[], steps: number): Check {
  const arrived = ends.filter(({ x, y }, index) => {
    const start = startOf(index);
    return x - start.x > (WALKER.speed * steps) / 120 && y < start.y + 50;
  });
  return { label: 'characters got on', value: arrived.length };
}
