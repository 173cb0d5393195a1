import type { Entity, System, World } from 'bolide';
import { Glow, Position, Shake } from 'bolide/components';
import { angleOf } from 'bolide/geometry';
import { tween } from 'bolide/tweens';
import {
  Chipped,
  Cracked,
  Deflected,
  Exploded,
  type Explosion,
  Fired,
  LifeEarned,
  Ship,
} from '../../sim/index.ts';
import { dust, flash, ripple, shards, sparks } from './debris.ts';
import { HALO } from './paint.ts';
import { INK, shipColor } from './palette.ts';
import type { FieldSettings } from './settings.ts';

/** How big a show an explosion makes: 1 for a large rock. */
function forceOf({ kind, radius }: Explosion): number {
  if (kind === 'ship') return 1.8;
  return kind === 'saucer' ? 1.3 : 0.15 + radius / 65;
}

function explode(world: World, blast: Explosion, { reducedMotion }: FieldSettings): void {
  const { kind, at, velocity, player } = blast;
  const color = kind === 'ship' ? shipColor(player) : INK[kind];
  const force = forceOf(blast);
  shards(world, blast, color, kind === 'ship' ? 1.8 : 0.8);
  sparks(world, at, color, {
    count: 55 * force,
    speed: 170 + 150 * force,
    life: 0.5 + force * 0.3,
    velocity,
  });
  dust(world, blast, color);
  if (reducedMotion) return;
  flash(world, at, color, 25 + 65 * force);
  ripple(world, at, color, 12, 25 + 85 * force);
  world.emit(Shake, { strength: 6 * force, seconds: 0.2 + 0.2 * force });
}

/** Makes a rock glow for a moment. */
function flare(world: World, rock: Entity, { reducedMotion }: FieldSettings): void {
  if (reducedMotion || !world.has(rock, Glow)) return;
  tween(world, rock, Glow, HALO, { from: { radius: 30, strength: 1 }, seconds: 0.35, ease: 'quadOut' });
}

/** What the simulation's events look like. */
export const effects = (settings: FieldSettings): System => ({
  name: 'effects',
  frame({ world }) {
    for (const blast of world.events(Exploded)) explode(world, blast, settings);

    for (const { rock, at, normal } of world.events(Chipped)) {
      const direction = angleOf(normal);
      sparks(world, at, INK.regular, { count: 14, direction, spread: 2.2 });
      sparks(world, at, INK.regular, {
        count: 4,
        direction,
        spread: 2,
        shape: 'polygon',
        size: 8,
        speed: 130,
        spin: 8,
      });
      flare(world, rock, settings);
    }

    for (const { pieces, at, radius } of world.events(Cracked)) {
      sparks(world, at, INK.jagged, { count: radius, speed: 150 + 3 * radius });
      for (const piece of pieces) flare(world, piece, settings);
      if (settings.reducedMotion) continue;
      flash(world, at, INK.jagged, 20 + radius / 2);
      world.emit(Shake, { strength: radius / 11, seconds: 0.3 });
    }

    for (const { at, angle, hostile } of world.events(Fired)) {
      sparks(world, at, hostile ? INK.saucer : INK.shot, {
        count: 3,
        direction: angle,
        spread: 1,
        life: 0.12,
      });
    }
    for (const { at } of world.events(Deflected)) sparks(world, at, INK.white, { count: 12, life: 0.3 });

    if (world.events(LifeEarned).length === 0) return;
    for (const { ship, position } of world.select({ ship: Ship, position: Position })) {
      const color = shipColor(ship.player);
      ripple(world, position, color, 20, 130);
      sparks(world, position, color, { count: 40, speedVariation: 0, life: 0.9 });
    }
  },
});
