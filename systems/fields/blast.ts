import { WrapArea } from '../../components/index.ts';
import { normalize } from '../../src/geometry/index.ts';
import { type Entity, magnitude, NO_ENTITY, type Vector, type World } from '../../src/index.ts';
import { checkRange, rejectUnknownOptions } from '../../src/plugin-kit/index.ts';
import { wrappedOffset } from '../wrap/index.ts';
import { Targets } from './targets.ts';

const MOST = 1e9;
const OPTIONS = ['radius', 'speed', 'mask', 'shots', 'ignore'];

/** Options of {@link blast}. */
export interface BlastOptions {
  /** How far it reaches, in pixels. */
  readonly radius: number;
  /** The speed that it adds at its centre, in pixels a second. It falls to 0 at `radius`. A negative speed pulls in. */
  readonly speed: number;
  /** The layers of the bodies that it moves; all by default. */
  readonly mask?: number;
  /** Whether it moves shots, and all else that has a `Velocity` and no `Body`. Default: true. */
  readonly shots?: boolean;
  /** An entity to leave alone, such as the one that caused it. */
  readonly ignore?: Entity;
}

/** An entity that a blast has reached. */
export interface BlastHit {
  readonly entity: Entity;
  /** From 1 at the centre to 0 at the radius. */
  readonly strength: number;
}

/**
 * Throws bodies and shots away from a point at once, whatever their mass. Returns them in order of slot. It needs no
 * plugin.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Position, Velocity } from 'bolide/components';
 * import { blast } from 'bolide/fields';
 *
 * const { world } = await createRuntime();
 * world.spawn(Position({ x: 50 }), Velocity());
 * for (const { entity, strength } of blast(world, { x: 0, y: 0 }, { radius: 200, speed: 400 })) {
 *   console.log(world.get(entity, Velocity).x, strength); // 300 0.75
 * }
 * ```
 */
export function blast(world: World, at: Vector, options: BlastOptions): BlastHit[] {
  rejectUnknownOptions('blast()', options, OPTIONS);
  const { radius, speed, mask = -1, shots = true, ignore = NO_ENTITY } = options;
  checkRange("The blast's x", at?.x, -MOST, MOST);
  checkRange("The blast's y", at.y, -MOST, MOST);
  checkRange("The blast's radius", radius, 0, MOST);
  checkRange("The blast's speed", speed, -MOST, MOST);
  checkRange("The blast's mask", mask, -0x8000_0000, 0xffff_ffff, 'whole number');
  const targets = new Targets(world);
  const area = world.resource(WrapArea);
  const { x, y } = targets.position.columns;
  const hits: BlastHit[] = [];
  for (const slot of targets.query.slots) {
    const offset = wrappedOffset(area, at, { x: x[slot], y: y[slot] });
    const strength = 1 - magnitude(offset) / radius;
    const entity = world.entityAt(slot);
    if (!(strength > 0) || entity === ignore || !targets.isMovedBy(slot, mask, shots)) continue;
    const kick = normalize(offset, speed * strength);
    targets.accelerate(slot, kick.x, kick.y, 1);
    hits.push({ entity, strength });
  }
  return hits;
}
