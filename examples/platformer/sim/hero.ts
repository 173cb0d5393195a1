import type { System, World } from 'bolide';
import { Character, Velocity } from 'bolide/components';
import { Controls, Hero } from './state.ts';

const RUN = 110; // pixels a second
const ACCELERATION = 1000; // pixels a second squared
const JUMP = 325; // pixels a second
const GRACE = 0.1; // seconds

/** Runs, jumps and drops through planks as the controls say. */
export function move(world: World): System {
  const heroes = world.select({ hero: Hero, character: Character, velocity: Velocity });
  return {
    name: 'move',
    step({ dt }) {
      const { run, jump, drop } = Controls.read(world);
      for (const { hero, character, velocity } of heroes) {
        const most = ACCELERATION * dt;
        velocity.x += Math.max(-most, Math.min(most, run * RUN - velocity.x));

        hero.grace = character.grounded ? GRACE : Math.max(0, hero.grace - dt);
        if (jump.pressed && hero.grace > 0) {
          velocity.y = -JUMP;
          hero.grace = 0;
        }
        // Letting go early makes a lower jump.
        if (jump.released && velocity.y < 0) velocity.y /= 2;
        if (drop.pressed) character.dropping = true;
      }
    },
  };
}
