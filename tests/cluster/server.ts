// One process of the cluster, with rooms for two. It tells its parent its address, and then its rooms when asked.

import { serve } from 'bolide/net/server';
import { createGame, house } from '../net/pucks.ts';

process.once('disconnect', () => process.exit());
process.channel?.unref();

const server = await serve({
  ...house,
  createGame: () => createGame(),
  maxPlayers: 2,
  port: 0,
  redis: process.argv[2],
});
process.on('message', () => process.send?.([...server.rooms.keys()]));
// Nothing calls `exit` here: a server that has closed must let its process end.
process.once('SIGTERM', () => server.close());
process.send?.(server.url);
