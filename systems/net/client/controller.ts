import type { Command, Entity, EventType, Resource } from '../../../src/index.ts';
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
  /** A `rollback` client differed from its host, and has been reloaded. Without a listener, it is a console warning. */
  readonly desync: Desync;
}

/** How a `rollback` client differed from its host. */
export interface Desync {
  /** The first tick whose hashes were found to differ. They are compared four times a second. */
  readonly tick: number;
  /** The first field that differed, such as `Position.x`; undefined if the difference had gone by the repair. */
  readonly field: string | undefined;
  /** Whose field it is, if it is a component's. */
  readonly entity: Entity | undefined;
  /** All of that, with both values and what to check. */
  readonly message: string;
}

/** What is certain of a game. With `rollback` it is a little in the past; with the other controllers it is the world. */
export interface Confirmed {
  /** Everything before this tick is final. */
  readonly tick: number;
  /** A resource as it was at that tick. Do not change it. */
  resource<T extends object>(resource: Resource<T>): Readonly<T>;
  /** Like `world.events`, but each event comes only when it is final, so one from a wrong guess never does. */
  events<T>(type: EventType<T>): readonly T[];
}

/** How often and how far a `rollback` client has gone back. Depths are in steps. */
export interface Rollbacks {
  readonly count: number;
  /** How many steps the latest one re-ran. */
  readonly depth: number;
  readonly maxDepth: number;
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
  /** In milliseconds, once it has been measured. It is 0 for `local`. */
  readonly roundTrip: number | undefined;
  /** All 0, except with `rollback`. */
  readonly rollbacks: Rollbacks;
  /** Whether a `rollback` client is running no steps: it is not connected, or has guessed as far as it may. */
  readonly isWaiting: boolean;
  /** What will never be taken back. Decide on "Game over" from this. */
  readonly confirmed: Confirmed;
  /** What to add to an entity's pose to draw a correction smoothly. `render` does this itself. */
  offsetOf(entity: Entity): { x: number; y: number; angle: number };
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
