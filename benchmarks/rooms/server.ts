// The process under test: Co-op Asteroids as it is served, with fixed seeds. It measures itself when its parent asks.

import { createRuntime } from 'bolide';
import { serve } from 'bolide/net/server';
import { Leave, Match } from '../../examples/asteroids/sim/index.ts';
import { rooms } from '../../examples/co-op/server/rooms.ts';
import { rules } from '../../examples/co-op/sim/index.ts';
import { Meter } from './meter.ts';
import type { Trial } from './options.ts';

process.once('disconnect', () => process.exit());

const trial: Trial = JSON.parse(process.argv[2]);
const engine =
  trial.engine === 'box2d'
    ? (await import('bolide/physics/box2d')).box2d()
    : (await import('bolide/physics/planck')).planck();
const meter = new Meter();
let seed = 0;

const server = await serve({
  ...rooms(engine),
  port: 0,
  maxRooms: trial.rooms,
  onError: meter.fail,
  async createGame() {
    const game = await createRuntime({ seed: ++seed, plugins: rules(engine), onError: meter.fail });
    game.world.resource(Match).wave = trial.wave;
    game.send(Leave());
    // Until all are seated, so that a load that is too much for the server is measured, and does not keep players out.
    game.ticker.paused = true;
    meter.watch(game);
    return game;
  },
});
const idleBytes = process.memoryUsage.rss();
process.on('message', async (order) => {
  if (order === 'play') for (const { game } of server.rooms.values()) game.ticker.paused = false;
  else process.send?.({ ...(await meter.read(trial)), idleBytes });
});
process.send?.(server.url);
