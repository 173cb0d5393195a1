// Runs a server with a player in a process of its own, and prints what it did to that process.

import { serve } from 'bolide/net/server';
import { webSocket } from 'bolide/net/websocket';
import { bareClient, createGame, house } from './pucks.ts';

const before = process.eventNames();
const server = await serve({
  ...house,
  port: 0,
  createGame: () => createGame(),
  onRequest: (request, response) => response.end(request.socket.localAddress),
});
const client = await bareClient(webSocket(server.url));
const address = await (await fetch(server.url.replace('ws', 'http'))).text();
const addedListeners = process.eventNames().filter((name) => !before.includes(name));
await server.close();
process.once('beforeExit', () =>
  console.log(JSON.stringify({ address, addedListeners, reason: client.reason?.message })),
);
