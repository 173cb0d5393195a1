import { Burst, Emitter, type ParticleStyle } from '../../components/index.ts';
import { Local, type World } from '../../src/index.ts';
import type { ProblemReporter } from '../../src/plugin-kit/index.ts';
import type { ParticlePool } from './particle-pool.ts';
import { createBirth } from './particle-records.ts';

/** A burst of nothing, which cancels those before it. */
const CANCEL = { at: { x: 0, y: 0 }, count: 0, velocity: { x: 0, y: 0 }, style: {} };

/** Drops the bursts that are waiting for a frame. A load keeps local events, so this adds a marker to their list. */
export function cancelBursts(world: World): void {
  world.emit(Burst, CANCEL);
}

const birth = createBirth();

/** Starts the bursts that were asked for since the last frame. */
export function startBursts(world: World, pool: ParticlePool, time: number, problems: ProblemReporter): void {
  const bursts = world.events(Burst);
  for (let i = bursts.lastIndexOf(CANCEL) + 1; i < bursts.length; i++) {
    const { at, count, velocity, style, scene } = bursts[i];
    if (scene?.aborted) continue;
    Object.assign(birth, { time, velocityX: velocity.x, velocityY: velocity.y });
    birth.frame.set(1, 0, 0, 1, at.x, at.y);
    try {
      const whole = withDefaults(world, style);
      // Rounded up, so that a lone flash or shock wave outlasts a low density.
      const born = Math.min(Math.ceil(count * pool.share), pool.room);
      const batch = born > 0 ? pool.batchFor(whole, scene) : undefined;
      for (let n = 0; batch && n < born; n++) pool.add(batch, whole, birth);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : cause;
      problems.report(new Error(`The burst at ${at.x}, ${at.y} was dropped: ${reason}`, { cause }));
    }
  }
}

/** The world checks the style and fills it in, just as it does an emitter's. */
function withDefaults(world: World, style: ParticleStyle): Emitter {
  const entity = world.spawn(Local(), Emitter(style));
  const whole = world.get(entity, Emitter);
  world.despawn(entity);
  return whole;
}
