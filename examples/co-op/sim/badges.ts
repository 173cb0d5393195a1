// What co-op adds to the rules of Asteroids: who each pilot is, and their share of the score.

import { defineCommand, defineComponent, definePlugin, type System } from 'bolide';
import { pilotOf, Restart, Scored } from '../../asteroids/sim/index.ts';

/** In characters. */
export const MAX_NAME_LENGTH = 32;

/** On a pilot who has given a name. `points` are those of their own hits in this match. */
export const Badge = defineComponent('Badge', { name: 'string', points: 'u32' });

/** Gives the sender's pilot a name. Only the first counts. */
export const Introduce = defineCommand('Introduce', { name: 'string' });

/** One short line, with nothing in it that turns the text around it. A client may have sent anything. */
function tidy(name: string): string {
  const line = name.replace(/\p{Bidi_Control}/gu, '').replace(/[\p{Cc}\p{Cs}\s]+/gu, ' ');
  return [...line.trim()].slice(0, MAX_NAME_LENGTH).join('').trim();
}

const keepBadges: System = {
  name: 'keep badges',
  step({ world }) {
    for (const { player, name } of world.commands(Introduce)) {
      const pilot = pilotOf(world, player);
      if (!pilot || world.has(pilot, Badge)) continue;
      world.add(pilot, Badge({ name: tidy(name) || `Pilot ${player + 1}` }));
    }
    for (const { player, points } of world.events(Scored)) {
      const pilot = pilotOf(world, player);
      if (pilot && world.has(pilot, Badge)) world.edit(pilot, Badge).points += points;
    }
    if (world.commands(Restart).length === 0) return;
    for (const { badge } of world.select({ badge: Badge })) badge.points = 0;
  },
};

/** Names the pilots and counts their points. It goes after the rules of Asteroids. */
export const badges = definePlugin({
  name: 'badges',
  setup({ addSystem }) {
    addSystem(keepBadges);
  },
});
