import type { Command, Runtime } from '../../../src/index.ts';
import { NetError } from '../transports/net-error.ts';
import type { HostOptions, Seat } from './host-options.ts';
import type { Link } from './link.ts';
import { type HostContext, Session } from './session.ts';

export const MAX_PLAYERS = 4;

/** The seats of one match, and the calls of `onJoin`, `onLeave` and the like that are waiting. */
export class Seats<Game extends Runtime> {
  readonly maxPlayers: number;
  readonly room: string;
  readonly sessions: Map<number, Session> = new Map();
  /** The seats whose client has said hello. */
  readonly joined: Map<number, Seat<Game>> = new Map();
  hasHadPlayers = false;
  readonly #options: HostOptions<Game>;
  readonly #context: HostContext;
  /** Calls that are due, by player. */
  readonly #callbacks = new Map<number, (() => unknown)[]>();

  constructor(options: HostOptions<Game>, context: HostContext) {
    this.maxPlayers = options.maxPlayers ?? MAX_PLAYERS;
    this.room = options.room ?? 'local';
    this.#options = options;
    this.#context = context;
  }

  get hasCallbacks(): boolean {
    return this.#callbacks.size > 0;
  }

  admit(link: Link, user: string | undefined): Session {
    if (this.sessions.size >= this.maxPlayers)
      throw new NetError('full', 'The room is full; wait for a seat, or join another.');
    let player = 0;
    while (this.sessions.has(player)) player++;

    const { game, protocol, onJoin, onLeave, onDisconnect, onReconnect } = this.#options;
    const seat: Seat<Game> = {
      game,
      room: this.room,
      player,
      user,
      get isConnected() {
        return session.channel !== undefined;
      },
      send: (command) => game.send(command, player),
      drop: (message) => session.end(new NetError('refused', message)),
    };
    const releaseControls = (): void => {
      for (const set of protocol.actions) seat.send(set());
    };
    let isAway = false;
    const setAway = (away: boolean): void => {
      if (away === isAway || !this.joined.has(player)) return;
      isAway = away;
      const callback = away ? onDisconnect : onReconnect;
      if (callback) this.#queueCallback(player, () => callback(seat));
    };
    const session = new Session(player, link, this.#context, {
      allow: (command) => this.#allows(command, seat),
      onJoin: () => {
        this.hasHadPlayers = true;
        this.joined.set(player, seat);
        this.#queueCallback(player, () => onJoin?.(seat));
      },
      onReturn: () => setAway(false),
      onLose: () => {
        releaseControls();
        setAway(true);
      },
      onEnd: (reason) => {
        this.sessions.delete(player);
        if (!this.joined.delete(player)) return;
        releaseControls();
        this.#queueCallback(player, () => onLeave?.(seat, reason));
      },
    });
    this.sessions.set(player, session);
    return session;
  }

  /** The players' commands for the next step. A new player's commands wait until `onJoin` has been called. */
  takeCommands(): Command[] {
    const commands: Command[] = [];
    for (const [player, { channel }] of this.sessions) {
      if (channel && !this.#callbacks.has(player)) commands.push(...channel.take());
    }
    return commands;
  }

  /** Runs one callback for each player. A step that got both a join and a leave could not tell their order. */
  runCallbacks(): void {
    for (const [player, calls] of [...this.#callbacks]) {
      const call = calls.shift();
      if (calls.length === 0) this.#callbacks.delete(player);
      try {
        const result = call?.();
        if (result instanceof Promise) result.catch(this.#context.onError);
      } catch (error) {
        this.#context.onError(error);
      }
    }
  }

  #queueCallback(player: number, call: () => unknown): void {
    this.#callbacks.set(player, [...(this.#callbacks.get(player) ?? []), call]);
  }

  #allows(command: Command, seat: Seat<Game>): boolean {
    try {
      return !this.#options.allow || this.#options.allow(command, seat) === true;
    } catch (error) {
      this.#context.onError(error);
      return false;
    }
  }
}
