import { defineEvent, TAU, type ValueOf, type Vector, type World } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { sceneFinders } from './in-scene.ts';
import { Blend } from './layers.ts';
import { NO_COLOR } from './renderable.ts';
import { color, finite, notNegative, share, tint } from './rules.ts';

/**
 * Gives off particles from an entity that has a `Position`, `rate` a second. They turn, mirror and scale with
 * the entity. The `particles` plugin draws them; docs/particles.md explains each field.
 */
export const Emitter = defineComponent(
  'Emitter',
  {
    rate: 'f32',
    offsetX: 'f32',
    offsetY: 'f32',
    inherit: 'f32',

    radius: 'f32',
    direction: 'f32',
    spread: 'f32',
    speed: 'f32',
    speedVariation: 'f32',
    life: 'f32',
    lifeVariation: 'f32',
    drag: 'f32',
    gravityX: 'f32',
    gravityY: 'f32',
    spin: 'f32',

    shape: ['dot', 'circle', 'ring', 'polygon', 'line', 'streak'],
    sides: 'u8',
    thickness: 'f32',
    trail: 'f32',
    texture: 'string',
    size: 'f32',
    sizeVariation: 'f32',
    endScale: 'f32',
    color: 'u32',
    endColor: 'i32',
    alpha: 'f32',
    endAlpha: 'f32',

    layer: 'string',
    z: 'f32',
    blend: Blend.fields.mode,
  },
  {
    rate: 60,
    spread: TAU,
    speed: 100,
    speedVariation: 0.5,
    life: 1,
    lifeVariation: 0.3,
    sides: 3,
    thickness: 1.5,
    trail: 0.05,
    size: 6,
    endScale: 1,
    color: 0xffffff,
    endColor: NO_COLOR,
    alpha: 1,
  },
  {
    cosmetic: true,
    rules: {
      rate: notNegative,
      offsetX: finite,
      offsetY: finite,
      inherit: finite,
      radius: notNegative,
      direction: finite,
      spread: notNegative,
      speed: finite,
      speedVariation: share,
      life: notNegative,
      lifeVariation: share,
      drag: notNegative,
      gravityX: finite,
      gravityY: finite,
      spin: finite,
      sides: (sides) => sides >= 3 || 'a polygon needs at least 3',
      thickness: notNegative,
      trail: notNegative,
      size: notNegative,
      sizeVariation: share,
      endScale: notNegative,
      color: tint,
      endColor: color,
      alpha: finite,
      endAlpha: finite,
      z: finite,
    },
  },
);
export type Emitter = ValueOf<typeof Emitter>;

/** How particles start, move and look: the fields that an `Emitter` and a burst share. All have defaults. */
export type ParticleStyle = Partial<Omit<Emitter, 'rate' | 'offsetX' | 'offsetY' | 'inherit'>>;

/** Particles that start all at once. */
export interface BurstOptions extends ParticleStyle {
  /** How many, at a density of 1. Default: 20. */
  count?: number;
  /** Added to each particle's own, such as that of what has exploded. */
  velocity?: Vector;
}

/** A burst on its way to the screen. `burst` emits it. */
export const Burst = defineEvent<{
  at: Vector;
  count: number;
  velocity: Vector;
  style: ParticleStyle;
  /** @internal Aborts when the scene that owns the burst leaves. */
  scene?: AbortSignal;
}>('Burst', {
  local: true,
});

/** Shows a burst of particles at a point. Call it from a step or a frame: it changes nothing in the simulation. */
export function burst(world: World, { x, y }: Vector, options: BurstOptions = {}): void {
  const { count = 20, velocity = { x: 0, y: 0 }, ...style } = options;
  if (!(Number.isFinite(count) && count >= 0)) {
    throw new RangeError(`burst() count is ${count}; it must be finite, and 0 or more.`);
  }
  if (![x, y, velocity.x, velocity.y].every(Number.isFinite)) {
    throw new RangeError(
      `burst() is at ${x}, ${y} with velocity ${velocity.x}, ${velocity.y}; all four must be finite numbers.`,
    );
  }
  const scene = sceneFinders.get(world)?.();
  world.emit(Burst, {
    at: { x, y },
    count,
    velocity: { x: velocity.x, y: velocity.y },
    style,
    ...(scene && { scene }),
  });
}
