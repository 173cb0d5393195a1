import type { Command, Runtime } from '../../../src/index.ts';
import { NetError } from '../transports/net-error.ts';
import type { HostOptions, Seat } from './host-options.ts';
import type { Link } from './link.ts';
import { type House, Session } from './session.ts';

/** The seats of one match, and the news of them that the game has yet to hear. */
export class Table<Game extends Runtime> {
  readonly maxPlayers: number;
  readonly room: string;
  readonly sessions: Map<number, Session> = new Map();
  /** Those whose client has said hello. */
  readonly seats: Map<number, Seat<Game>> = new Map();
  hasHadPlayers = false;
  readonly #options: HostOptions<Game>;
  readonly #house: House;
  /** Calls of `onJoin` and `onLeave` that are due, by player. */
  readonly #news = new Map<number, (() => unknown)[]>();

  constructor(options: HostOptions<Game>, house: House) {
    this.maxPlayers = options.maxPlayers ?? 4;
    this.room = options.room ?? 'local';
    this.#options = options;
    this.#house = house;
  }

  get hasNews(): boolean {
    return this.#news.size > 0;
  }

  admit(link: Link, user: string | undefined): Session {
    if (this.sessions.size >= this.maxPlayers)
      throw new NetError('full', 'The room is full; wait for a seat, or join another.');
    let player = 0;
    while (this.sessions.has(player)) player++;

    const { game, protocol, onJoin, onLeave } = this.#options;
    const seat: Seat<Game> = {
      game,
      room: this.room,
      player,
      user,
      get isConnected() {
        return session.line !== undefined;
      },
      send: (command) => game.send(command, player),
      drop: (message) => session.end(new NetError('refused', message)),
    };
    const releaseControls = (): void => {
      for (const set of protocol.actions) seat.send(set());
    };
    const session = new Session(player, link, this.#house, {
      allow: (command) => this.#allows(command, seat),
      onJoin: () => {
        this.hasHadPlayers = true;
        this.seats.set(player, seat);
        this.#announce(player, () => onJoin?.(seat));
      },
      onLose: releaseControls,
      onEnd: (reason) => {
        this.sessions.delete(player);
        if (!this.seats.delete(player)) return;
        releaseControls();
        this.#announce(player, () => onLeave?.(seat, reason));
      },
    });
    this.sessions.set(player, session);
    return session;
  }

  /** The players' commands for this tick. A newcomer's wait until the game has heard of them. */
  takeCommands(tick: number): Command[] {
    const commands: Command[] = [];
    for (const [player, { line }] of this.sessions) {
      if (line && !this.#news.has(player)) commands.push(...line.inputs.take(tick));
    }
    return commands;
  }

  /** Tells one piece of news for each player: a step that got both a join and a leave could not tell their order. */
  tellNews(): void {
    for (const [player, calls] of [...this.#news]) {
      const call = calls.shift();
      if (calls.length === 0) this.#news.delete(player);
      try {
        const result = call?.();
        if (result instanceof Promise) result.catch(this.#house.onError);
      } catch (error) {
        this.#house.onError(error);
      }
    }
  }

  #announce(player: number, call: () => unknown): void {
    this.#news.set(player, [...(this.#news.get(player) ?? []), call]);
  }

  #allows(command: Command, seat: Seat<Game>): boolean {
    try {
      return !this.#options.allow || this.#options.allow(command, seat) === true;
    } catch (error) {
      this.#house.onError(error);
      return false;
    }
  }
}
