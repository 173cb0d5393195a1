import { NetError } from '../transports/net-error.ts';
import type { ControllerSignals, ControllerState, Desync } from './controller.ts';

const NAMES: readonly Name[] = ['connecting', 'connected', 'reconnecting', 'closed', 'error', 'desync'];

type Name = keyof ControllerSignals;
type Listener = (detail: never) => void;

/** A listener that throws must not keep the others, or the connection, from going on. */
function tell(listener: Listener, detail: unknown): void {
  try {
    listener(detail as never);
  } catch (error) {
    console.error(error);
  }
}

/** A controller's state, and the signals that tell of it. */
export class Status {
  state: ControllerState = 'connecting';
  player: number | undefined;
  room: string | undefined;
  readonly joined: Promise<number>;
  readonly #listeners = new Set<{ name: Name; listener: Listener }>();
  /** The signals that still hold, for listeners who come late. */
  #standing: Partial<ControllerSignals> = { connecting: undefined };

  constructor() {
    this.joined = new Promise((resolve, reject) => {
      this.on('connected', ({ player }) => resolve(player));
      this.on('closed', ({ error }) =>
        reject(error ?? new NetError('ended', 'The game was left before joining.')),
      );
    });
    // A game may listen for the signals and never await this.
    this.joined.catch(() => undefined);
  }

  on<N extends Name>(name: N, listener: (detail: ControllerSignals[N]) => void): () => void {
    if (!NAMES.includes(name)) throw new TypeError(`There is no signal "${name}"; use ${NAMES.join(', ')}.`);
    const entry = { name, listener };
    this.#listeners.add(entry);
    if (name in this.#standing) tell(listener, this.#standing[name]);
    return () => void this.#listeners.delete(entry);
  }

  connected(player: number, room?: string): void {
    this.player = player;
    this.room = room;
    this.#enter('connected', { connected: { player } });
  }

  reconnecting(attempt: number, cause: NetError): void {
    this.#enter('reconnecting', { reconnecting: { attempt, cause } });
  }

  closed(error?: NetError): void {
    this.#enter('closed', { ...(error && { error }), closed: { error } });
  }

  /** Returns whether anybody was listening. */
  desynced(desync: Desync): boolean {
    const listening = [...this.#listeners].filter(({ name }) => name === 'desync');
    for (const { listener } of listening) tell(listener, desync);
    return listening.length > 0;
  }

  #enter(state: ControllerState, signals: Partial<ControllerSignals>): void {
    if (this.state === 'closed') return;
    this.state = state;
    this.#standing = signals;
    const listeners = [...this.#listeners];
    for (const [name, detail] of Object.entries(signals)) {
      for (const entry of listeners) {
        // A listener may have closed the controller, or stopped another listener.
        const isDue = entry.name === name && this.#standing === signals && this.#listeners.has(entry);
        if (isDue) tell(entry.listener, detail);
      }
    }
  }
}
