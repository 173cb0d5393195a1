import type { AuthContext, Client, ClientPrivate, Room } from '@colyseus/core';
import type { Host } from '../host/host.ts';
import { checkRoomToWatch } from '../host/spectators.ts';
import { NetError } from '../transports/net-error.ts';
import {
  GAME_MESSAGE,
  HEARTBEAT,
  HEARTBEAT_MS,
  type Reservation,
  reasonToText,
  roomIsFull,
  seatIsGone,
} from '../websocket/room-wire.ts';
import type { Colyseus } from './colyseus.ts';
import type { Applicant, Matches } from './matches.ts';
import { SeatLink } from './seat-link.ts';

type RoomClient = Client<SeatLink> & ClientPrivate;

/** What `reserve` answers. A refusal is its reason as text, since Colyseus passes on no error of another process. */
export type RoomAnswer = Reservation | string;

const textOf = (error: unknown): string => (error instanceof NetError ? reasonToText(error) : String(error));

function forTheWire(error: unknown): never {
  throw new Error(textOf(error));
}

/**
 * Makes the class of Colyseus room that joins sockets to a host. The room keeps the seats itself, because Colyseus
 * changes a seat's secret at each connection, and a client that has missed the new one could never return.
 */
export function gameRoom({ Room, Protocol, ClientState }: Colyseus, matches: Matches): new () => Room {
  return class GameRoom extends Room {
    // The host sends the state, so Colyseus needs no timer for its own.
    override patchRate = 0;
    override autoDispose = false;
    readonly #seats = new Set<SeatLink>();
    #host!: Promise<Host>;
    #state: 'starting' | 'running' | 'failed' | 'closed' = 'starting';
    #heartbeat: NodeJS.Timeout | undefined;

    /** It does not wait for the game, so that those who ask meanwhile find this room. */
    override async onCreate({
      isPrivate,
      founder,
    }: {
      isPrivate: boolean;
      founder: Applicant;
    }): Promise<void> {
      try {
        matches.checkRoomForOneMore();
        this.#addSeat(founder, true);
      } catch (error) {
        forTheWire(error);
      }
      this.#host = matches.open(this.roomId);
      this.#host.then(
        (host) => {
          this.#update('running');
          // Also when it is the game's own code that closes the host.
          void host.closed.then(() => this.#close());
        },
        // The room stays until those with a seat have come and heard why.
        () => this.#update('failed'),
      );
      this.#heartbeat = setInterval(() => this.broadcast(HEARTBEAT), HEARTBEAT_MS);
      await this.setPrivate(isPrivate);
    }

    /** Called by the matchmaker, of this process or another. */
    reserve(applicant: Applicant): RoomAnswer {
      try {
        if (applicant.secret !== undefined) this.#reopenSeat(applicant);
        else this.#addSeat(applicant, false);
        return { room: this.listing, sessionId: applicant.sessionId };
      } catch (error) {
        return textOf(error);
      }
    }

    override hasReservedSeat(sessionId: string): boolean {
      return this.#seatFor(sessionId) !== undefined;
    }

    override _onJoin(client: RoomClient, context: AuthContext): Promise<void> {
      this.reservedSeats[client.sessionId] = [{}, {}, false, false];
      void this._incrementClientCount();
      return super._onJoin(client, context);
    }

    override async onJoin(client: RoomClient): Promise<void> {
      const seat = this.#seatFor(client.sessionId) as SeatLink;
      client.userData = seat;
      // Colyseus sends this to the client with the news that it has joined.
      client.reconnectionToken = seat.secret;
      seat.attach(client);
      // If this throws, the socket is closed with the reason, and that frees the seat.
      await this.#host.then((host) => seat.admitTo(host)).catch(forTheWire);
    }

    override onDispose(): Promise<void> {
      this.#state = 'closed';
      clearInterval(this.#heartbeat);
      for (const seat of this.#seats) seat.leave();
      return matches.close(this.roomId);
    }

    /** Colyseus parses a client's bytes where a throw ends the process, so it gets only its own first signal. */
    protected override _onMessage(client: RoomClient, bytes: Buffer): void {
      const seat = client.userData;
      if (!seat?.isOn(client)) return;
      const [kind, type] = bytes;
      const hasJoined = client.state === ClientState.JOINED;
      if (hasJoined && kind === Protocol.ROOM_DATA_BYTES && type === GAME_MESSAGE)
        seat.receive(bytes.subarray(2));
      else if (kind === Protocol.JOIN_ROOM && !hasJoined) super._onMessage(client, bytes);
      else if (kind === Protocol.LEAVE_ROOM) seat.leave();
      else seat.drop(new NetError('malformed', 'The client sent something that is no message of this game.'));
    }

    get #players(): number {
      return [...this.#seats].filter(({ applicant }) => !applicant.role).length;
    }

    get #hasFreeSeat(): boolean {
      return this.#players < matches.maxPlayers && (this.#state === 'starting' || this.#state === 'running');
    }

    #seatFor(sessionId: string): SeatLink | undefined {
      return [...this.#seats].find((seat) => seat.sessionId === sessionId);
    }

    #addSeat(applicant: Applicant, isNewRoom: boolean): void {
      if (applicant.role) checkRoomToWatch(this.#seats.size - this.#players, matches.maxSpectators);
      else if (!this.#hasFreeSeat) throw roomIsFull();
      const giveBack = matches.quota.take(applicant.client, this.roomId, isNewRoom);
      const seat = new SeatLink(applicant, () => {
        giveBack();
        this.#seats.delete(seat);
        this.#update();
      });
      this.#seats.add(seat);
      // A new room is listed by Colyseus, when `onCreate` returns.
      if (!isNewRoom) this.#update();
    }

    #reopenSeat({ secret, earlierPage, user, sessionId }: Applicant): void {
      const seat = [...this.#seats].find((each) => each.secret === secret);
      // Someone else may have signed in, or the tab may be a copy of one that is still playing.
      const isAnothers =
        earlierPage && (user !== seat?.applicant.user || (earlierPage !== 'left' && seat?.isConnected));
      if (!seat || isAnothers) throw seatIsGone();
      seat.sessionId = sessionId;
    }

    /** Brings the listing up to date, and closes the room if no player has a seat. */
    #update(state = this.#state): void {
      if (this.#state === 'closed') return;
      this.#state = state;
      if (this.#players === 0 && state !== 'starting') this.#close();
      else void (this.#hasFreeSeat ? this.unlock() : this.lock());
    }

    #close(): void {
      this.#state = 'closed';
      for (const seat of this.#seats) seat.drop(new NetError('ended', 'The match is over.'));
      setImmediate(() => this.disconnect());
    }
  } as unknown as new () => Room;
}
