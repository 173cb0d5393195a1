import { Burst, Emitter, type ParticleStyle } from '../../components/index.ts';
import { Local, type World } from '../../src/index.ts';
import type { Pool } from './pool.ts';

/** A burst of nothing, which cancels those before it. */
const CANCEL = { at: { x: 0, y: 0 }, count: 0, velocity: { x: 0, y: 0 }, style: {} };

/** Drops the bursts that are waiting for a frame. Local events outlive a load, so it must be said in their list. */
export function cancelBursts(world: World): void {
  world.emit(Burst, CANCEL);
}

/** Starts the bursts that were asked for since the last frame. A bad one is thrown once the rest have started. */
export function startBursts(world: World, pool: Pool, time: number): void {
  const bursts = world.events(Burst);
  let fault: Error | undefined;
  for (let i = bursts.lastIndexOf(CANCEL) + 1; i < bursts.length; i++) {
    const { at, count, velocity, style } = bursts[i];
    const origin = { time, x: at.x, y: at.y, angle: 0, velocityX: velocity.x, velocityY: velocity.y };
    try {
      const whole = withDefaults(world, style);
      // Rounded up, so that a lone flash or shock wave outlasts a low density.
      for (let left = Math.min(Math.ceil(count * pool.share), pool.room); left > 0; left--)
        pool.add(whole, origin);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : cause;
      fault ??= new Error(`The burst at ${at.x}, ${at.y} was dropped: ${reason}`, { cause });
    }
  }
  if (fault) throw fault;
}

/** The world checks the style and fills it in, just as it does an emitter's. */
function withDefaults(world: World, style: ParticleStyle): Emitter {
  const entity = world.spawn(Local(), Emitter(style));
  const whole = world.get(entity, Emitter);
  world.despawn(entity);
  return whole;
}
