import { NetError } from '../transports/net-error.ts';
import type { Protocol } from './define-protocol.ts';
import { type Greeting, WIRE_VERSION } from './messages.ts';
import { ROLLBACK_WIRE } from './rollback-messages.ts';

const WIRES: readonly unknown[] = [WIRE_VERSION, ROLLBACK_WIRE.player, ROLLBACK_WIRE.spectator];

/** What a client with this protocol says on joining. */
export const greetingOf = ({ name, version, shape }: Protocol): Greeting => ({
  wire: WIRE_VERSION,
  name,
  version,
  shape,
});

/** Why a client that sent this greeting cannot play, in words for its player; undefined if it can. */
export function mismatchOf(protocol: Protocol, greeting: unknown): string | undefined {
  const { wire, name, version, shape }: Partial<Record<keyof Greeting, unknown>> = Object(greeting);
  if (name !== protocol.name) return `The server runs ${protocol.name}, another game; check its address.`;
  const fix = 'reload the page, or update the server.';
  if (version !== protocol.version) {
    const theirs = typeof version === 'number' ? `version ${version}` : 'none';
    return `The server has version ${protocol.version} of ${name}, and this client has ${theirs}; ${fix}`;
  }
  if (!WIRES.includes(wire)) return `The server and this client use different releases of Bolide; ${fix}`;
  if (shape === protocol.shape) return undefined;
  return `The server and this client define version ${version} of ${name} differently; ${fix}`;
}

export function checkStepRate(server: number, client: number): void {
  if (server === client) return;
  const message = `The server runs ${server} steps a second, and this client ${client}; give both one stepRate.`;
  throw new NetError('version', message);
}
