import type { Entity, Vector, World } from 'bolide';
import { Body, Box, Position } from 'bolide/components';
import { Prop } from './state.ts';

/** A box that never moves. */
export const spawnBlock = (world: World, centre: Vector, size: Box): Entity =>
  world.spawn(
    Position(centre),
    Box(size),
    Body({ type: 'static', friction: 0.6 }),
    Prop({ kind: 'scenery' }),
  );

/** A loose square box. */
export const spawnCrate = (world: World, centre: Vector, side: number, shade: number): Entity =>
  world.spawn(
    Position(centre),
    Box({ width: side, height: side }),
    Body({ friction: 0.5 }),
    Prop({ kind: 'cargo', shade }),
  );

/** A pyramid of crates, with the middle of its base at `foot`. */
export function stackCrates(world: World, foot: Vector, rows: number, side: number): void {
  for (let row = 0; row < rows; row++) {
    const count = rows - row;
    for (let index = 0; index < count; index++) {
      const x = foot.x + (index - (count - 1) / 2) * (side + 2);
      spawnCrate(world, { x, y: foot.y - (row + 0.5) * (side + 1) }, side, row / (rows - 1));
    }
  }
}
