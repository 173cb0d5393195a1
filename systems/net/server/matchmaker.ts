import { setTimeout as sleep } from 'node:timers/promises';
import type { IRoomCache } from '@colyseus/core';
import { NetError } from '../transports/net-error.ts';
import { type Reservation, ROOM_KIND, reasonFromText, seatIsGone } from '../websocket/room-wire.ts';
import type { Colyseus } from './colyseus.ts';
import type { RoomAnswer } from './game-room.ts';
import type { Applicant, Matches } from './matches.ts';
import type { Shared } from './redis.ts';

/** The counter that lets one request at a time, in all the processes, open a public room. */
const LOCK = ['bolide:opening', ROOM_KIND] as const;
const LOCK_RETRY_MS = 20;
/** After this long, the process that holds the lock is taken for dead. */
const LOCK_WAIT_MS = 3000;

const noRoom = (): NetError => new NetError('no-room', 'There is no such room; its match may have ended.');

/** Finds a room for a client, and reserves a seat there. This process's own rooms are found without Redis. */
export class Matchmaker {
  readonly #colyseus: Colyseus['matchMaker'];
  readonly #matches: Matches;
  readonly #shared: Shared | undefined;

  constructor({ matchMaker }: Colyseus, matches: Matches, shared: Shared | undefined) {
    this.#colyseus = matchMaker;
    this.#matches = matches;
    this.#shared = shared;
  }

  async create(founder: Applicant, isPrivate: boolean): Promise<Reservation> {
    const room = await this.#colyseus.createRoom(ROOM_KIND, { founder, isPrivate }).catch((error) => {
      throw reasonFromText(error.message) ?? error;
    });
    return { room, sessionId: founder.sessionId };
  }

  /** A new seat in that room, or the applicant's old one if it has a secret. */
  async join(id: string, applicant: Applicant): Promise<Reservation> {
    const listing = this.#localListing(id) ?? (await this.#colyseus.getRoomById(id));
    // While Redis refuses writes, a room may be missing from its list and still answer.
    const reservation = (listing || this.#shared?.isFailing) && (await this.#reserve(id, applicant, listing));
    if (reservation) return reservation;
    throw applicant.secret === undefined ? noRoom() : seatIsGone();
  }

  async joinOrCreate(applicant: Applicant): Promise<Reservation> {
    const { presence } = this.#colyseus;
    const tried = new Set<string>();
    for (const deadline = performance.now() + LOCK_WAIT_MS; ; await sleep(LOCK_RETRY_MS)) {
      const reservation = await this.#joinAny(applicant, tried);
      if (reservation) return reservation;
      const holders = await presence.hincrby(...LOCK, 1).catch(() => 1);
      if (holders === 1 || performance.now() > deadline) break;
    }
    try {
      return (await this.#joinAny(applicant, tried)) ?? (await this.create(applicant, false));
    } finally {
      await presence.hdel(...LOCK);
    }
  }

  async #joinAny(applicant: Applicant, tried: Set<string>): Promise<Reservation | undefined> {
    const isOpen = (room: IRoomCache | undefined): room is IRoomCache =>
      room?.locked === false && !room.private;
    const listed = this.#shared ? await this.#colyseus.query({ name: ROOM_KIND }) : [];
    const local = this.#matches.ids.map((id) => this.#localListing(id));
    for (const listing of [...local, ...listed].filter(isOpen)) {
      if (tried.has(listing.roomId) || tried.has(listing.processId)) continue;
      tried.add(listing.roomId);
      const answer = await this.#reserve(listing.roomId, applicant, listing).catch(
        (error: NetError) => error,
      );
      if (answer && 'sessionId' in answer) return answer;
      // Another may have taken the last seat. If the applicant's quota is the reason, `create` will say so.
      if (answer?.code !== 'full') tried.add(listing.processId);
    }
    return undefined;
  }

  /** Gives undefined if the room is gone. The health check takes a dead process's rooms off the list. */
  async #reserve(id: string, applicant: Applicant, listing?: IRoomCache): Promise<Reservation | undefined> {
    const answer = await this.#colyseus
      .remoteRoomCall<RoomAnswer>(id, 'reserve', [applicant])
      .catch(() => undefined);
    if (typeof answer === 'string') throw reasonFromText(answer) ?? new Error(answer);
    if (answer) return answer;
    if (listing) await this.#colyseus.healthCheckProcessId(listing.processId);
    if (!(await this.#colyseus.getRoomById(id)) && !this.#shared?.isFailing) return undefined;
    throw new NetError('unreachable', 'The server cannot reach that room at the moment; try again.');
  }

  #localListing(id: string): IRoomCache | undefined {
    return this.#colyseus.getLocalRoomById(id)?.listing;
  }
}
