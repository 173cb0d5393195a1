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
    meter.watch(game);
    return game;
  },
});
const idleBytes = process.memoryUsage.rss();
process.once('message', async () => process.send?.({ ...(await meter.read(trial)), idleBytes }));
process.send?.(server.url);
