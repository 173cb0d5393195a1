// The pieces that effects are made of. All are local and short-lived.

import { distance, Local, type Vector, type World } from 'bolide';
import {
  Box,
  type BurstOptions,
  burst,
  DrawOrder,
  Glow,
  Lifetime,
  Position,
  Renderable,
  Rotation,
  Velocity,
} from 'bolide/components';
import { add, angleOf, lerp, subtract } from 'bolide/geometry';
import { tween } from 'bolide/tweens';
import type { Explosion } from '../../sim/index.ts';
import { Z } from './depth.ts';
import { Detail } from './detail.ts';
import { INK, mix } from './palette.ts';

const between = (least: number, most: number): number => least + Math.random() * (most - least);

const light = (world: World, at: Vector, options: BurstOptions): void =>
  burst(world, at, { blend: 'add', z: Z.debris, ...options });

/** Streaks that start nearly white and cool to a colour. */
export function sparks(world: World, at: Vector, color: number, options: BurstOptions): void {
  const hot = { color: mix(color, INK.white, 0.6), endColor: color };
  light(world, at, {
    shape: 'streak',
    speed: 260,
    speedVariation: 0.7,
    drag: 3,
    life: 0.6,
    size: 2,
    ...hot,
    ...options,
  });
}

/** Specks that hang where something was. */
export function dust(world: World, { at, velocity, radius }: Explosion, color: number): void {
  const cloud = { count: radius, radius: radius * 0.6, velocity, speed: 70, speedVariation: 0.9, drag: 1.2 };
  light(world, at, { ...cloud, life: 1.5, size: 5, sizeVariation: 0.6, endScale: 0.3, color });
}

/** A ball of light that is gone in a blink. */
export function flash(world: World, at: Vector, color: number, radius: number): void {
  light(world, at, { count: 1, speed: 0, life: 0.22, size: radius * 2, endScale: 1.4, color, alpha: 0.8 });
}

/** A ring that runs from one radius to another as it fades. */
export function ripple(world: World, at: Vector, color: number, from: number, to: number): void {
  const ring = { count: 1, speed: 0, life: 0.45, lifeVariation: 0, size: from * 2, endScale: to / from };
  light(world, at, { shape: 'ring', ...ring, color, alpha: 0.7 });
}

/** Breaks an outline into its edges, which tumble away and fade over about `seconds`. */
export function shards(
  world: World,
  { at, velocity, corners, radius }: Explosion,
  color: number,
  seconds: number,
): void {
  const count = Math.ceil(corners.length * world.resource(Detail).level);
  for (let shard = 0; shard < count; shard++) {
    const edge = Math.floor((shard * corners.length) / count);
    const [from, to] = [corners[edge], corners[(edge + 1) % corners.length]];
    const middle = lerp(from, to, 0.5);
    const life = seconds * between(0.7, 1.2);
    const entity = world.spawn(
      Local(),
      Position(add(at, middle)),
      Rotation({ angle: angleOf(subtract(to, from)) }),
      Velocity({ ...add(velocity, middle, between(50, 130) / radius), angular: between(-5, 5) }),
      Box({ width: distance(from, to), height: 2 }),
      Renderable({ fill: mix(color, INK.white, 0.4) }),
      Glow({ color, radius: 9, strength: 0.55 }),
      DrawOrder({ z: Z.debris }),
      Lifetime({ seconds: life }),
    );
    tween(world, entity, Renderable, { alpha: 0 }, { seconds: life, ease: 'quadIn' });
    tween(world, entity, Box, { width: 2 }, { seconds: life, ease: 'quadIn' });
    tween(world, entity, Velocity, { x: 0, y: 0 }, { seconds: life * 1.3 });
  }
}
