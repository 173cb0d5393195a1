import { createRuntime } from 'bolide';
import type { ServeOptions } from 'bolide/net/server';
import type { Engine } from 'bolide/physics';
import { Crew, protocol, rules } from '../sim/index.ts';

/** What `serve` needs to run a duel in each of its rooms. */
export const rooms = (engine: Engine): ServeOptions => ({
  protocol,
  maxPlayers: 2,
  createGame: () => createRuntime({ name: 'duel', seed: Date.now(), plugins: rules(engine) }),
  onJoin: (seat) => seat.send(Crew({ pilot: 'player' })),
  onDisconnect: (seat) => seat.send(Crew({ pilot: 'away' })),
  onReconnect: (seat) => seat.send(Crew({ pilot: 'player' })),
  onLeave: (seat) => seat.send(Crew({ pilot: 'bot' })),
});
