import type { Command } from '../../../src/index.ts';
import type { NetError } from '../transports/net-error.ts';

/** Where a controller is in its life. `'closed'` is for good. */
export type ControllerState = 'connecting' | 'connected' | 'reconnecting' | 'closed';

/** What each signal tells its listeners. */
export interface ControllerSignals {
  readonly connecting: undefined;
  /** The world is whole. It comes again after each reconnection. */
  readonly connected: { readonly player: number };
  /** It comes before each attempt, counted from 1. */
  readonly reconnecting: { readonly attempt: number; readonly cause: NetError };
  /** There is no `error` if this side closed it. */
  readonly closed: { readonly error: NetError | undefined };
  /** Why the controller is about to close. */
  readonly error: NetError;
}

/** `game.controller`: what stands behind the display, whether the rules run here or on a server. */
export interface ControllerApi {
  readonly state: ControllerState;
  /** The number of the player at this screen, once connected. */
  readonly player: number | undefined;
  /** The id by which others can join, once connected to a server. */
  readonly room: string | undefined;
  /** Gives the player's number on first connecting. Rejects with a `NetError` if the controller closes before. */
  readonly joined: Promise<number>;
  /** Asks something of the game, as this player. Throws if the protocol does not allow it. */
  send(command: Command): void;
  /** Listens for a signal, and at once hears the one that tells the present state. Returns a function that stops. */
  on<Name extends keyof ControllerSignals>(
    name: Name,
    listener: (detail: ControllerSignals[Name]) => void,
  ): () => void;
  /** Leaves the game. The world stays as it was last seen. */
  close(): void;
}

declare module '../../../src/index.ts' {
  interface KnownPlugins {
    controller: ControllerApi;
  }
}
