import { importPeer } from '../websocket/import-peer.ts';

/** The parts of Colyseus that a server runs on. */
export type Colyseus = typeof import('@colyseus/core') & typeof import('@colyseus/ws-transport');

/**
 * Colyseus imports PM2's agent to offer it two gauges. Unless it finds one here, as it does under PM2, the agent
 * starts itself: it swallows unhandled rejections, wraps `http`, opens the inspector and writes to the parent process.
 */
function keepAgentOff(): void {
  (globalThis as Record<symbol, unknown>)[Symbol.for('@pm2/io')] ??= { metric() {} };
}

export async function loadColyseus(): Promise<Colyseus> {
  keepAgentOff();
  const [core, transport] = await importPeer(
    Promise.all([import('@colyseus/core'), import('@colyseus/ws-transport')]),
    'serve',
    '@colyseus/core@0.16 @colyseus/ws-transport@0.16 @colyseus/schema@3',
  );
  return { ...core, ...transport };
}
