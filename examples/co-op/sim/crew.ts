// What co-op adds for a crew that is not all there: a match waits to be started, and a pilot who is cut off is safe.

import { defineCommand, defineComponent, definePlugin, defineResource, type System } from 'bolide';
import { Match, Pilot, pilotOf, Ship } from '../../asteroids/sim/index.ts';

/** While `isWaiting`, the first wave does not come. */
export const Muster = defineResource('Muster', { isWaiting: false });

/** On a pilot whose connection is lost. */
export const Away = defineComponent('Away');

/** The server sends these two. */
export const Wait = defineCommand('Wait');
export const Presence = defineCommand('Presence', { isAway: 'bool' });

/** Any pilot ends the wait. */
export const Start = defineCommand('Start');

/** What is left of the shield when its pilot returns, to find their bearings. */
const GRACE_SECONDS = 3;

const keepCrew: System = {
  name: 'keep crew',
  step({ world }) {
    const muster = world.resource(Muster);
    if (world.commands(Wait).length > 0) muster.isWaiting = true;
    if (world.commands(Start).length > 0) muster.isWaiting = false;
    if (muster.isWaiting) world.resource(Match).countdown = Match.initial.countdown;

    for (const { player, isAway } of world.commands(Presence)) {
      const pilot = pilotOf(world, player);
      if (pilot && isAway) world.add(pilot, Away());
      else if (pilot) world.remove(pilot, Away);
    }
    for (const { entity, pilot } of world.select({ pilot: Pilot })) {
      const isSafe = muster.isWaiting || world.has(entity, Away);
      if (isSafe && world.isAlive(pilot.ship)) world.edit(pilot.ship, Ship).shield = GRACE_SECONDS;
    }
  },
};

/** Holds the match for its pilots. It goes after the rules of Asteroids. */
export const crew = definePlugin({
  name: 'crew',
  setup({ addSystem }) {
    addSystem(keepCrew);
  },
});
