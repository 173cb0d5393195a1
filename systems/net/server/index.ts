// An authoritative game server for Node, on Colyseus, which is an optional peer.

export { type GameServer, serve } from './serve.ts';
export type { ServeOptions } from './serve-options.ts';
