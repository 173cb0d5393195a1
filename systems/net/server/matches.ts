import type { IncomingMessage } from 'node:http';
import type { Runtime } from '../../../src/index.ts';
import { checkRange } from '../../../src/plugin-kit/index.ts';
import { createHost, type Host } from '../host/host.ts';
import { MAX_PLAYERS } from '../host/seats.ts';
import { NetError } from '../transports/net-error.ts';
import { ClientQuota } from './client-quota.ts';
import type { ServeOptions } from './serve-options.ts';

/** Someone who asks for a seat. It is plain data, since the room may be in another process. */
export interface Applicant {
  /** The word that will admit their socket. */
  readonly sessionId: string;
  /** Who `authenticate` said they are. */
  readonly user?: string;
  readonly role?: 'spectator';
  /** Whose quota a new seat counts against. */
  readonly client?: string;
  /** The secret of the seat that they return to, and what is known of the page that had it. */
  readonly secret?: string;
  readonly earlierPage?: string;
}

/** The matches of one process. A failure of the game's own code goes to `onError`, and no client learns its detail. */
export class Matches<Game extends Runtime = Runtime> {
  readonly hosts: Map<string, Host<Game>> = new Map();
  readonly maxPlayers: number;
  readonly maxSpectators: number;
  readonly quota: ClientQuota;
  readonly #options: ServeOptions<Game>;
  readonly #onError: (error: unknown) => void;
  readonly #maxRooms: number;
  /** Rooms count against the limit from before their game is made until after it is destroyed. */
  readonly #opened = new Map<string, Promise<Host<Game>>>();
  readonly #closing = new Map<string, Promise<void>>();
  #isShut = false;

  constructor(options: ServeOptions<Game>, onError: (error: unknown) => void) {
    this.#options = options;
    this.#onError = onError;
    this.#maxRooms = checkRange('maxRooms', options.maxRooms ?? 50, 1, 100_000, 'whole number');
    this.maxPlayers = options.maxPlayers ?? MAX_PLAYERS;
    this.maxSpectators = options.maxSpectators ?? 0;
    this.quota = new ClientQuota(options.perClient, this.#maxRooms);
  }

  /** Of every room, also one whose game is still being made. */
  get ids(): string[] {
    return [...this.#opened.keys()];
  }

  async identify(token: string | undefined, request: IncomingMessage): Promise<string | undefined> {
    const { authenticate } = this.#options;
    if (!authenticate) return undefined;
    try {
      const user = await authenticate(token, request);
      if (typeof user === 'string' && user !== '') return user;
    } catch (error) {
      this.#onError(error);
    }
    throw new NetError('refused', 'The server did not accept this player; sign in again.');
  }

  /** Throws a `NetError` unless `open` may be called. */
  checkRoomForOneMore(): void {
    if (this.#isShut) throw new NetError('ended', 'The server is shutting down.');
    if (this.#opened.size >= this.#maxRooms)
      throw new NetError(
        'full',
        `The server has all the rooms that it allows, ${this.#maxRooms}; try later.`,
      );
  }

  async open(room: string): Promise<Host<Game>> {
    const opening = this.#start(room);
    this.#opened.set(room, opening);
    try {
      return await opening;
    } catch (error) {
      this.#opened.delete(room);
      this.#onError(error);
      throw new NetError('ended', 'The server could not start a match; its log says why.');
    }
  }

  close(room: string, message?: string): Promise<void> {
    const closing = this.#closing.get(room) ?? this.#stop(room, message);
    this.#closing.set(room, closing);
    return closing;
  }

  /** Ends every match, and opens no more. */
  async shut(): Promise<void> {
    this.#isShut = true;
    await Promise.all(this.ids.map((room) => this.close(room, 'The server is shutting down.')));
  }

  async #start(room: string): Promise<Host<Game>> {
    const game = await this.#options.createGame(room);
    try {
      const host = await createHost({ ...this.#options, game, room });
      game.start();
      this.hosts.set(room, host);
      return host;
    } catch (error) {
      await game.destroy();
      throw error;
    }
  }

  async #stop(room: string, message?: string): Promise<void> {
    const host = await this.#opened.get(room)?.catch(() => undefined);
    await host?.close(message);
    await host?.game.destroy().catch(this.#onError);
    this.hosts.delete(room);
    this.#opened.delete(room);
    this.#closing.delete(room);
  }
}
