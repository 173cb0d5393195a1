import type { World } from 'bolide';
import { Body, Circle, Position } from 'bolide/components';
import { spawnBlock, stackCrates } from './props.ts';
import { FIELD, Prop } from './state.ts';

const FLOOR = 480;

/** A stack of 136 crates, and a heavy ball to throw at it. */
export function pyramid(world: World): void {
  const middle = FIELD.width / 2;
  spawnBlock(world, { x: middle, y: FLOOR + 40 }, { width: FIELD.width + 80, height: 80 });
  for (const x of [-22, FIELD.width + 22]) spawnBlock(world, { x, y: -500 }, { width: 40, height: 2000 });
  stackCrates(world, { x: middle + 30, y: FLOOR }, 16, 24);
  world.spawn(
    Position({ x: 70, y: FLOOR - 32 }),
    Circle({ radius: 32 }),
    Body({ density: 5, angularDamping: 0.5 }),
    Prop({ kind: 'wheel' }),
  );
}
