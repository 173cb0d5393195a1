import type { Command, Runtime } from '../../../src/index.ts';
import { checkRange } from '../../../src/plugin-kit/index.ts';
import { checkProtocol } from '../client/create-controller.ts';
import type { Codec } from '../codecs/codec.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import type { NetError } from '../transports/net-error.ts';
import { type HostLimits, limitsFor } from './limits.ts';

/** One player's place in a match. It outlasts a lost connection. */
export interface Seat<Game extends Runtime = Runtime> {
  readonly game: Game;
  readonly room: string;
  /** The lowest number that was free. Every command from this seat carries it. */
  readonly player: number;
  /** Who `authenticate` said this is. */
  readonly user: string | undefined;
  /** False while the seat is kept for a client that was cut off. */
  readonly isConnected: boolean;
  /** Sends the game a command as this player, whether or not a client may. */
  send(command: Command): void;
  /** Takes the seat away. Its client gets this message, with the code `'refused'`. */
  drop(message: string): void;
}

/** The game that a host runs, and the host's settings. */
export interface HostOptions<Game extends Runtime = Runtime> {
  /** The headless game. Start it, or step it by hand. */
  readonly game: Game;
  readonly protocol: Protocol;
  /** The id that clients see as `controller.room`. The default is `'local'`. */
  readonly room?: string;
  /** The default is 4. */
  readonly maxPlayers?: number;
  /** How many `rollback` clients may watch without a seat. The default is 0. */
  readonly maxSpectators?: number;
  /** Whether to take `rollback` clients. They get the whole state, so turn it off if the game has secrets. The default is true. */
  readonly rollback?: boolean;
  /** Snapshots a second, to the nearest whole number of steps. The default is 20. */
  readonly sendRate?: number;
  /** Those that a client may choose from. The default is binary and JSON. */
  readonly codecs?: readonly Codec[];
  readonly limits?: Partial<HostLimits>;
  /** A player has come. Change the game only by commands, or its replay will diverge. */
  onJoin?(seat: Seat<Game>): void;
  /** A player has gone for good. There is no `reason` if they chose to. */
  onLeave?(seat: Seat<Game>, reason: NetError | undefined): void;
  /** A player's connection has broken, or their page is reloading. The seat is kept for a while. */
  onDisconnect?(seat: Seat<Game>): void;
  /** A player who was disconnected is back. */
  onReconnect?(seat: Seat<Game>): void;
  /** Whether to play a command that has passed the protocol's checks. Refusing it costs the client nothing. */
  allow?(command: Command, seat: Seat<Game>): boolean;
  /** Has the match recorded, and gets the file when the host closes, if anyone played. */
  onReplay?(file: Uint8Array<ArrayBuffer>, room: string): unknown;
  /** Gets what these functions throw, and the server's own failures. The default logs them. */
  readonly onError?: (error: unknown) => void;
}

/** Checks what can be checked without a game, so that a server fails on starting and not in its first room. */
export function checkHostOptions(options: Omit<HostOptions, 'game'>, caller: string): void {
  checkProtocol(options?.protocol, caller);
  const { maxPlayers, maxSpectators, sendRate, codecs, limits, rollback = true } = options;
  if (maxPlayers !== undefined) checkRange('maxPlayers', maxPlayers, 1, 1024, 'whole number');
  if (maxSpectators !== undefined) checkRange('maxSpectators', maxSpectators, 0, 1024, 'whole number');
  if (sendRate !== undefined) checkRange('sendRate', sendRate, 1, 1000, 'whole number');
  // A 0 or a 'false' must not give the whole state away.
  if (typeof rollback !== 'boolean') throw new TypeError('rollback must be true or false.');
  if (codecs && !(codecs.length > 0 && codecs.every((codec) => typeof codec?.decode === 'function')))
    throw new TypeError('codecs must be a list of one or more, such as [binaryCodec()].');
  limitsFor(1, limits);
}
