import type { Client, Room, SeatReservation } from 'colyseus.js';
import { NetError } from '../transports/net-error.ts';
import { type Reservation, reasonFromText, type SeatRequest, seatIsGone } from './room-wire.ts';
import { ticketFromText } from './ticket.ts';

/** An id may come from a link, and goes into a path. */
export const isRoomId = (text: string): boolean => /^[\w-]{1,64}$/.test(text);

/** One attempt to get a seat and open its socket. Once the signal aborts, nothing more of it reaches the server. */
export class MatchmakingClient {
  readonly #Client: typeof Client;
  readonly #url: string;
  readonly #signal: AbortSignal;

  constructor(Base: typeof Client, url: string, signal: AbortSignal) {
    this.#Client = class extends Base {
      protected override createRoom<T>(name: string): Room<T> {
        const room = super.createRoom<T>(name);
        signal.addEventListener('abort', () => room.connection.close());
        return room;
      }
    };
    this.#url = url;
    this.#signal = signal;
  }

  async ask(action: string, target: string, body: SeatRequest, url = this.#url): Promise<Reservation> {
    try {
      this.#signal.throwIfAborted();
      const { data } = await new this.#Client(url).http.post(`matchmake/${action}/${target}`, {
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify(body),
        signal: this.#signal,
        // Node's own agent would give up after 5 s.
        timeout: 0,
      });
      if (typeof data.sessionId === 'string') return data;
      throw new Error(data.error);
    } catch (cause) {
      throw this.#failure(cause);
    }
  }

  /** The process that has the room is asked first, because it needs no Redis to answer. */
  async askToReturn(ticket: string, request: SeatRequest = {}): Promise<Reservation> {
    const { room, secret, address } = ticketFromText(ticket);
    if (!isRoomId(room)) throw seatIsGone();
    const body = { ...request, reconnectionToken: secret };
    if (address) {
      const { protocol, search } = new URL(this.#url);
      try {
        return await this.ask('reconnect', room, body, `${protocol}//${address}${search}`);
      } catch (error) {
        if ((error as NetError).code === 'expired') throw error;
      }
    }
    return this.ask('reconnect', room, body);
  }

  async enter(reservation: Reservation): Promise<Room> {
    try {
      this.#signal.throwIfAborted();
      return await new this.#Client(this.#url).consumeSeatReservation(
        reservation as Reservation & SeatReservation,
      );
    } catch (cause) {
      throw this.#failure(cause);
    }
  }

  #failure(cause: unknown): NetError {
    const advice = `No game server answered at ${this.#url}; check that it is running.`;
    return reasonFromText(String(Object(cause).message)) ?? new NetError('unreachable', advice, { cause });
  }
}
