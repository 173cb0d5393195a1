import type { Entity, System, World } from 'bolide';
import { Character, Sprite, SpriteAnimation, Velocity } from 'bolide/components';

function animationOf({ grounded }: Character, velocity: Velocity): string {
  if (!grounded) return velocity.y < 0 ? 'hero:jump' : 'hero:fall';
  return Math.abs(velocity.x) > 5 ? 'hero:run' : 'hero:idle';
}

/** Chooses the hero's animation, and faces it the way it runs. */
export function look(world: World, hero: Entity): System {
  return {
    name: 'look',
    frame() {
      const velocity = world.get(hero, Velocity);
      world.edit(hero, SpriteAnimation).name = animationOf(world.get(hero, Character), velocity);
      if (velocity.x !== 0) world.edit(hero, Sprite).flipX = velocity.x < 0;
    },
  };
}
