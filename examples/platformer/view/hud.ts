import type { Entity, System, World } from 'bolide';
import { Coin, Hero } from '../sim/state.ts';

/** Counts the coins in index.html, and offers another go at the flag. */
export function hud(world: World, hero: Entity): System {
  const coins = world.query(Coin);
  const total = coins.size;
  const status = document.querySelector('output');
  const again = document.getElementById('again');
  return {
    name: 'hud',
    frame() {
      const { hasWon } = world.get(hero, Hero);
      const count = `${total - coins.size} of ${total} coins`;
      const text = hasWon ? `You made it, with ${count}!` : count;
      if (!status || status.value === text) return;
      status.value = text;
      again?.toggleAttribute('hidden', !hasWon);
      // Enter then plays again.
      if (hasWon) again?.focus();
    },
  };
}
