import { NetError } from '../transports/net-error.ts';
import type { Link } from './link.ts';
import { type HostContext, Session } from './session.ts';

const nothing = (): void => undefined;

/** Throws a `NetError` unless one more may watch. */
export function checkRoomToWatch(watching: number, max: number): void {
  if (max === 0) throw new NetError('refused', 'The server takes no spectators; give it maxSpectators.');
  if (watching >= max)
    throw new NetError('full', 'The room has as many spectators as it takes; try again later.');
}

/** Those who watch a match. They have no seat, and the game is told nothing of them. */
export class Spectators {
  readonly max: number;
  /** By a number that no player can have. */
  readonly sessions: Map<number, Session> = new Map();
  readonly #firstNumber: number;
  readonly #context: HostContext;

  constructor(max: number, maxPlayers: number, context: HostContext) {
    this.max = max;
    this.#firstNumber = maxPlayers;
    this.#context = context;
  }

  admit(link: Link): Session {
    checkRoomToWatch(this.sessions.size, this.max);
    let number = this.#firstNumber;
    while (this.sessions.has(number)) number++;
    const session = new Session(number, link, this.#context, {
      isSpectator: true,
      allow: () => false,
      onJoin: nothing,
      onReturn: nothing,
      onLose: nothing,
      onEnd: () => void this.sessions.delete(number),
    });
    this.sessions.set(number, session);
    return session;
  }
}
