import { importPeer } from '../websocket/import-peer.ts';

/** The parts of Colyseus that a server runs on. */
export type Colyseus = typeof import('@colyseus/core') & typeof import('@colyseus/ws-transport');

const PACKAGES = '@colyseus/core@0.16 @colyseus/ws-transport@0.16 @colyseus/schema@3';

/**
 * Colyseus imports PM2's agent to offer it two gauges. Unless it finds one here, as it does under PM2, the agent
 * starts itself: it swallows unhandled rejections, wraps `http`, opens the inspector and writes to the parent process.
 */
function keepAgentOff(): void {
  (globalThis as Record<symbol, unknown>)[Symbol.for('@pm2/io')] ??= { metric() {} };
}

/** The private members of a room that game-room.ts overrides or reads. Were one renamed, its guard would just not run. */
const ROOM_INTERNALS = ['_onJoin', '_onMessage', '_incrementClientCount', 'hasReservedSeat', 'reservedSeats'];

/** Throws unless a room of the installed Colyseus has the internals that the server relies on. */
export function checkInternals(room: object): void {
  const missing = ROOM_INTERNALS.filter((name) => !(name in room));
  if (missing.length === 0) return;
  throw new Error(
    `serve cannot run on the installed Colyseus, whose rooms lack ${missing.join(' and ')}: npm install ${PACKAGES}`,
  );
}

export async function loadColyseus(): Promise<Colyseus> {
  keepAgentOff();
  const [core, transport] = await importPeer(
    Promise.all([import('@colyseus/core'), import('@colyseus/ws-transport')]),
    'serve',
    PACKAGES,
  );
  checkInternals(Reflect.construct(core.Room, []));
  return { ...core, ...transport };
}
