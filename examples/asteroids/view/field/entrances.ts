import type { Entity, System, World } from 'bolide';
import { Position, Scale } from 'bolide/components';
import { tween } from 'bolide/tweens';
import { Launched, Rock, SaucerCame, WaveBegan } from '../../sim/index.ts';
import { ripple } from './debris.ts';
import { INK, shipColor } from './palette.ts';
import type { FieldSettings } from './settings.ts';

const SECONDS = 0.35;
const NOTHING = { x: 0, y: 0 };

function warpIn(world: World, entity: Entity, color: number): void {
  world.add(entity, Scale(NOTHING));
  tween(world, entity, Scale, { x: 1, y: 1 }, { seconds: SECONDS, ease: 'backOut' });
  ripple(world, world.get(entity, Position), color, 95, 40);
}

/** Rocks, saucers and ships warp in, so that nothing just appears. A saucer warps out again. */
export const entrances = (settings: FieldSettings): System => ({
  name: 'entrances',
  frame({ world }) {
    if (settings.reducedMotion) return;
    for (const { at, player } of world.events(Launched)) ripple(world, at, shipColor(player), 110, 24);
    for (const { saucer, seconds } of world.events(SaucerCame)) {
      if (!world.isAlive(saucer)) continue;
      warpIn(world, saucer, INK.saucer);
      tween(world, saucer, Scale, NOTHING, { delay: seconds - SECONDS, seconds: SECONDS, ease: 'backIn' });
    }
    if (world.events(WaveBegan).length === 0) return;
    for (const { entity, rock } of world.select({ rock: Rock })) warpIn(world, entity, INK[rock.kind]);
  },
});
