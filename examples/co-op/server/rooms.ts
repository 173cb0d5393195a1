import { createRuntime } from 'bolide';
import type { ServeOptions } from 'bolide/net/server';
import type { Engine } from 'bolide/physics';
import { Join, Leave, Match, Restart } from '../../asteroids/sim/index.ts';
import { protocol } from '../protocol.ts';
import { Presence, rules, Wait } from '../sim/index.ts';

/** What `serve` needs to run Co-op Asteroids in each of its rooms. */
export const rooms = (engine: Engine): ServeOptions => ({
  protocol,
  async createGame() {
    const game = await createRuntime({ name: 'co-op', seed: Date.now(), plugins: rules(engine) });
    // The rules begin with player 0 in the match; here everyone comes in by a seat.
    game.send(Leave());
    game.send(Wait());
    return game;
  },
  onJoin: (seat) => seat.send(Join()),
  onLeave: (seat) => seat.send(Leave()),
  onDisconnect: (seat) => seat.send(Presence({ isAway: true })),
  onReconnect: (seat) => seat.send(Presence({ isAway: false })),
  // Nobody can end a match that others are still playing.
  allow: ({ name }, { game }) => name !== Restart.name || game.world.resource(Match).phase === 'over',
});
