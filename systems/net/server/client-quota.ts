import type { IncomingMessage } from 'node:http';
import { checkRange, rejectUnknownOptions } from '../../../src/plugin-kit/index.ts';
import { NetError } from '../transports/net-error.ts';
import { publicAddressOf } from './client-address.ts';
import type { ServeOptions } from './serve-options.ts';

/** Enough for a class of pupils behind one address. */
const SEATS = 32;

/** Keeps one client from taking all the seats and rooms of a process. */
export class ClientQuota {
  readonly #seats: number;
  readonly #rooms: number;
  readonly #isExplicit: boolean;
  /** For each client, the room of each of its seats. */
  readonly #held = new Map<string, string[]>();

  constructor(given: ServeOptions['perClient'], maxRooms: number) {
    rejectUnknownOptions('perClient', given ?? {}, ['seats', 'rooms']);
    const { seats = SEATS, rooms = Math.ceil(maxRooms / 2) } = given ?? {};
    this.#seats = checkRange('perClient.seats', seats, 1, 1e9, 'whole number');
    this.#rooms = checkRange('perClient.rooms', rooms, 1, 1e9, 'whole number');
    this.#isExplicit = given !== undefined;
  }

  /** Whom a request counts against. An internal address may be a proxy with everyone behind it, so by default nobody. */
  clientOf(request: IncomingMessage, user: string | undefined): string | undefined {
    const address = publicAddressOf(request);
    if (address === undefined && !this.#isExplicit) return undefined;
    return JSON.stringify([address ?? request.socket.remoteAddress, user]);
  }

  /** Counts a seat, or throws a `NetError`. Returns the function that gives the seat back. */
  take(client: string | undefined, room: string, isNewRoom: boolean): () => void {
    if (client === undefined) return () => {};
    const rooms = this.#held.get(client) ?? [];
    if (rooms.length >= this.#seats)
      throw new NetError('full', `One client may have ${this.#seats} seats on this server; leave one first.`);
    if (isNewRoom && new Set(rooms).size >= this.#rooms)
      throw new NetError('full', `One client may open ${this.#rooms} rooms on this server; leave one first.`);
    rooms.push(room);
    this.#held.set(client, rooms);
    return () => {
      rooms.splice(rooms.indexOf(room), 1);
      if (rooms.length === 0) this.#held.delete(client);
    };
  }
}
