import { once } from 'node:events';
import type { AuthContext, Client, ClientPrivate, Room } from '@colyseus/core';
import type { Host } from '../host/host.ts';
import type { Guest } from '../host/link.ts';
import { NetError } from '../transports/net-error.ts';
import { GAME_MESSAGE, HEARTBEAT, HEARTBEAT_MS, reasonToText } from '../websocket/room-wire.ts';
import type { Colyseus } from './colyseus.ts';
import type { Matches } from './matches.ts';
import { SocketLink } from './socket-link.ts';

/** What a room keeps for a seat. Colyseus carries it over to a client that reconnects. */
interface Occupant {
  readonly guest: Guest;
  link: SocketLink;
}

type RoomClient = Client<Occupant, { readonly user?: string }>;

/** How long a seat waits for the socket of the client that asked for it. */
const RESERVATION_SECONDS = 10;

const forTheWire = (error: unknown): never => {
  throw error instanceof NetError ? new Error(reasonToText(error)) : error;
};

/** Makes the class of Colyseus room that joins sockets to a host. */
export function gameRoom({ Room, Protocol, ClientState }: Colyseus, matches: Matches): new () => Room {
  return class GameRoom extends Room {
    // The host sends the state, so Colyseus needs no timer for its own.
    override patchRate = 0;
    protected override seatReservationTime = RESERVATION_SECONDS;
    #host!: Host;
    #heartbeat: NodeJS.Timeout | undefined;

    static override async onAuth(_: string, { token }: { token?: string }, { req }: AuthContext) {
      return { user: req && (await matches.identify(token, req).catch(forTheWire)) };
    }

    override async onCreate({ isPrivate }: { isPrivate: boolean }): Promise<void> {
      this.#host = await matches.open(this.roomId).catch((error) => {
        // Or Colyseus would keep a timer for the room that never was.
        this.autoDispose = false;
        return forTheWire(error);
      });
      this.maxClients = this.#host.maxPlayers;
      await this.setPrivate(isPrivate);
      this.#heartbeat = setInterval(() => this.broadcast(HEARTBEAT), HEARTBEAT_MS);
      // Also when it is the game's own code that closes the host.
      void this.#host.closed.then(() => setImmediate(() => this.disconnect()));
    }

    override onJoin(client: RoomClient): void {
      const link = new SocketLink(client);
      try {
        client.userData = { guest: this.#host.admit(link, client.auth?.user), link };
      } catch (error) {
        forTheWire(error);
      }
    }

    override async onLeave({ userData: occupant }: RoomClient, isConsented?: boolean): Promise<void> {
      if (!occupant) return;
      const { guest, link } = occupant;
      if (link.fault) return guest.drop(link.fault);
      if (isConsented || link.isEnded) return guest.leave();
      guest.lose();
      // The host times the seat, and ends the link when the time is up.
      const returning = this.allowReconnection(link.client, 'manual');
      link.onEnd = () => returning.reject?.(false);
      try {
        occupant.link = new SocketLink(await returning);
        guest.resume(occupant.link);
      } catch {
        guest.leave();
      }
    }

    override onBeforeShutdown(): void {
      void this.#host.close('The server is shutting down.');
    }

    override onDispose(): Promise<void> {
      clearInterval(this.#heartbeat);
      for (const timer of Object.values(this.reservedSeatTimeouts)) clearTimeout(timer);
      return matches.close(this.roomId);
    }

    /** A client often knows first that its connection is dead. Colyseus would turn it away until pings tell. */
    // @ts-expect-error The matchmaker awaits the answer.
    override async checkReconnectionToken(token: string): Promise<string> {
      const stale: RoomClient | undefined = this.clients.find((each) => each.reconnectionToken === token);
      if (stale?.userData) {
        stale.userData.link.cut();
        await once(stale.ref, 'close');
      }
      return super.checkReconnectionToken(token);
    }

    /** Colyseus parses a client's bytes where a throw ends the process, so it gets only its own two signals. */
    protected override _onMessage(client: RoomClient & ClientPrivate, bytes: Buffer): void {
      const { guest, link } = client.userData ?? {};
      if (!guest || !link || link.isEnded) return;
      const [kind, type] = bytes;
      const hasJoined = client.state === ClientState.JOINED;
      if (hasJoined && kind === Protocol.ROOM_DATA_BYTES && type === GAME_MESSAGE) {
        guest.receive(bytes.subarray(2));
      } else if (kind === Protocol.LEAVE_ROOM || (kind === Protocol.JOIN_ROOM && !hasJoined)) {
        super._onMessage(client, bytes);
      } else {
        guest.drop(new NetError('malformed', 'The client sent something that is no message of this game.'));
      }
    }
  } as unknown as new () => Room;
}
