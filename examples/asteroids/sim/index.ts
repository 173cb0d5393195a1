// The rules of Asteroids. They need the physics and wrap plugins, and no screen.

import { definePlugin } from 'bolide';
import { resolveHits } from './hits.ts';
import { runMatch } from './match.ts';
import { flyShip } from './ship.ts';
import { expireShots } from './shots.ts';

export { botCommand } from './bot.ts';
export { Controls, FIELD, Match, Restart, Rock, Ship, Shot, Steer } from './state.ts';

export const asteroids = definePlugin({
  name: 'asteroids',
  setup({ addSystem }) {
    for (const system of [resolveHits, runMatch, flyShip, expireShots]) addSystem(system);
  },
});
