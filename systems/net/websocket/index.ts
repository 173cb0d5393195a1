// The client's way to a server that `serve` runs. It needs the optional peer colyseus.js.

export { type WebSocketOptions, webSocket } from './web-socket.ts';
