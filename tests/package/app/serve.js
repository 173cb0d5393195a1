// Starts a game server and stops it again.
import { createRuntime } from 'bolide';
import { defineProtocol } from 'bolide/net';
import { serve } from 'bolide/net/server';

const protocol = defineProtocol({ name: 'empty', version: 1, components: [] });
const server = await serve({ protocol, createGame: () => createRuntime(), host: '127.0.0.1', port: 0 });
await server.close();
