// The rules of Asteroids, for one player or several. They need no screen.

import { definePlugin } from 'bolide';
import { actions } from 'bolide/input';
import { type PhysicsApi, type PhysicsOptions, physics } from 'bolide/physics';
import { timers } from 'bolide/timers';
import { wrap } from 'bolide/wrap';
import { fireBeams } from './beams.ts';
import { Steer } from './commands.ts';
import { flyShips } from './flight.ts';
import { resolveHits } from './hits.ts';
import { runMatch } from './match.ts';
import { collectPickups } from './pickups.ts';
import { join, seatPilots } from './pilots.ts';
import { calmRocks } from './rocks.ts';
import { flySaucers } from './saucers.ts';
import { armShips, launchShips } from './ships.ts';
import { FIELD, LATEST_EDITION, Rules } from './state.ts';
import { runWaves } from './waves.ts';

export { BEAM_RANGE } from './beams.ts';
export { botCommand } from './bot.ts';
export * from './commands.ts';
export * from './events.ts';
export { flyShips } from './flight.ts';
export { livesOf, pilotOf, shipOf } from './pilots.ts';
export { Beam, FIELD, Match, Pickup, Pilot, Rock, Saucer, Ship, Shot } from './state.ts';

/** In the order in which they run. */
const rules = (physics: PhysicsApi) => [
  seatPilots,
  resolveHits,
  runMatch,
  launchShips,
  runWaves,
  flyShips,
  collectPickups,
  fireBeams(physics),
  armShips,
  flySaucers(physics),
  calmRocks,
];

/** The rules alone, with player 0 in the match. */
export const asteroids = definePlugin({
  name: 'asteroids',
  setup({ world, addSystem, requirePlugin }) {
    world.resource(Rules).edition = LATEST_EDITION;
    join(world, 0);
    for (const system of rules(requirePlugin('physics'))) addSystem(system);
  },
});

/** The rules and every plugin that they need, on a physics engine of your choice. */
export const simulation = (engines: Pick<PhysicsOptions, 'engine' | 'engines'>) => [
  physics(engines),
  wrap(FIELD),
  timers(),
  actions(Steer),
  asteroids,
];
