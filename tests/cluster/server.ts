// One process of the cluster, with rooms for two. It tells its parent its address, and its rooms and errors when asked.

import { setTimeout as sleep } from 'node:timers/promises';
import { serve } from 'bolide/net/server';
import { createExactGame, house } from '../net/pucks.ts';

process.once('disconnect', () => process.exit());
process.channel?.unref();

const { startMs = 0, ...settings } = JSON.parse(process.argv[2]);
const errors: string[] = [];
const server = await serve({
  ...house,
  createGame: () => sleep(startMs).then(createExactGame),
  maxPlayers: 2,
  port: 0,
  onError: (error) => errors.push(String(error)),
  ...settings,
});
process.on('message', (wanted) =>
  process.send?.({ rooms: [...server.rooms.keys()], errors: wanted === 'errors' ? errors.splice(0) : [] }),
);
// Nothing calls `exit` here: a server that has closed must let its process end.
process.once('SIGTERM', () => server.close());
process.send?.(server.url);
