import type { Entity, World } from 'bolide';
import { Position } from 'bolide/components';
import type { PhysicsApi } from 'bolide/physics';
import { STANCE } from '../sim/lander.ts';
import { SITE } from '../sim/state.ts';
import { GROUND } from '../sim/terrain.ts';

/** How far the feet are above the ground, in pixels. */
export function altitudeOf(world: World, physics: PhysicsApi, hull: Entity): number {
  const { x, y } = world.get(hull, Position);
  const hit = physics.raycast({ x, y }, { x, y: SITE.height }, { mask: GROUND });
  return Math.max(0, (hit?.distance ?? SITE.height - y) - STANCE);
}
