import type { System, World } from 'bolide';
import { burst, type ParticleStyle, Shake } from 'bolide/components';
import { BrickBroke, Collected } from '../sim/state.ts';

const CHIPS: Partial<ParticleStyle> = {
  texture: 'chip',
  speed: 80,
  gravityY: 600,
  life: 0.7,
  spin: 8,
  endAlpha: 1,
};
const SPARKS: Partial<ParticleStyle> = {
  shape: 'polygon',
  sides: 4,
  size: 4,
  speed: 45,
  life: 0.35,
  color: 0xfff3a8,
};

/** Sparks, chips and a shake for what has happened since the last frame. */
export function effects(world: World): System {
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  return {
    name: 'effects',
    frame() {
      for (const at of world.events(Collected)) burst(world, at, { ...SPARKS, count: 8 });
      for (const at of world.events(BrickBroke)) {
        burst(world, at, { ...CHIPS, count: 6, radius: 6 });
        if (!reducedMotion.matches) world.emit(Shake, { strength: 4, seconds: 0.2 });
      }
    },
  };
}
