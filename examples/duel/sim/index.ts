// The rules of the duel: tow ore out of its orbit and into your dock. They need no screen.

import { definePlugin, type System } from 'bolide';
import { fields } from 'bolide/fields';
import { actions } from 'bolide/input';
import { defineProtocol } from 'bolide/net';
import { type Engine, physics } from 'bolide/physics';
import { timers } from 'bolide/timers';
import { buildArena, runArena } from './arena.ts';
import { flyBots } from './bot.ts';
import { Bolt, Crew, Duel, Fly, Ore, Rematch, Tug, winnerOf } from './state.ts';
import { flyTugs, resolveHits, sendHome, spawnTug } from './tugs.ts';

export * from './state.ts';
export { oreInReach, ROPE } from './tugs.ts';

/** A duel starts again on request, and when a player takes a tug over from the bot. */
const runDuel: System = {
  name: 'run duel',
  step({ world }) {
    const duel = world.resource(Duel);
    let restarts = world.commands(Rematch).length > 0 && winnerOf(duel) >= 0;
    for (const { player, pilot } of world.commands(Crew)) {
      if (duel.pilots[player] === 'bot' && pilot === 'player') {
        restarts = true;
        Fly.drive(world, {}, player);
      }
      duel.pilots[player] = pilot;
    }
    if (!restarts) return;
    duel.points = [0, 0];
    for (const entity of world.query({ any: [Ore, Bolt] })) world.despawn(entity);
    for (const tug of world.query(Tug)) sendHome(world, tug);
  },
};

const duel = definePlugin({
  name: 'duel',
  setup({ world, addSystem, requirePlugin }) {
    const bodies = requirePlugin('physics');
    buildArena(world);
    for (const player of [0, 1]) spawnTug(world, player);
    for (const system of [resolveHits, runDuel, runArena, flyTugs(bodies), flyBots(bodies)])
      addSystem(system);
  },
});

/** All that the server and each page run. */
export const rules = (engine: Engine) => [physics({ engine }), fields(), timers(), actions(Fly), duel];

/** With `rollback`, only commands travel, so there is no list of components. */
export const protocol = defineProtocol({ name: 'duel', commands: [Rematch], actions: [Fly] });
