// The seats of this browser tab, kept in `sessionStorage` so that they outlast a reload.

import { ticketFromText } from './ticket.ts';

/** What a page asked for. A later page gets the seat only if it asks for the same, or for the seat's room. */
export interface Wish {
  readonly url: string;
  /** A room's id, or a word for a new room or any room. */
  readonly target: string;
  readonly role: 'spectator' | undefined;
}

export interface StoredSeat extends Wish {
  readonly ticket: string;
  /** Whether its page is known to be gone. A duplicated tab gets a copy of the storage of a page that plays on. */
  readonly hasLeft: boolean;
}

const KEY = 'bolide seats';
/** Past this many, the oldest are forgotten. */
const MOST_STORED = 16;

/** The seats that this page has or is asking for, by ticket. A second game in the page must not take one. */
const inUse = new Map<string, StoredSeat>();

const isSeat = (seat: Partial<StoredSeat> | null): boolean => typeof seat?.ticket === 'string';

/** Empty outside a page, and where storage is forbidden or holds something else. */
function read(): StoredSeat[] {
  try {
    return JSON.parse(window.sessionStorage.getItem(KEY) ?? '[]').filter(isSeat);
  } catch {
    return [];
  }
}

function write(ticket: string, seat?: StoredSeat): void {
  const seats = [...read().filter((each) => each.ticket !== ticket), ...(seat ? [seat] : [])];
  try {
    window.sessionStorage.setItem(KEY, JSON.stringify(seats.slice(-MOST_STORED)));
  } catch {
    // Then a reload takes a new seat.
  }
}

function onPageTransition({ type }: Event): void {
  for (const [ticket, seat] of inUse) write(ticket, { ...seat, hasLeft: type === 'pagehide' });
}

/** Keeps a seat that this page has got, until `forgetSeat`. */
export function storeSeat(wish: Wish, ticket: string): void {
  if (typeof window === 'undefined') return;
  const seat = { ...wish, ticket, hasLeft: false };
  inUse.set(ticket, seat);
  write(ticket, seat);
  for (const type of ['pagehide', 'pageshow']) window.addEventListener?.(type, onPageTransition);
}

export function forgetSeat(ticket: string): void {
  inUse.delete(ticket);
  write(ticket);
}

/** Tries the seat that an earlier page of this tab had for the same wish. Gives undefined if there is none. */
export async function withStoredSeat<T>(
  { url, target, role }: Wish,
  attempt: (seat: StoredSeat) => Promise<T>,
): Promise<T | undefined> {
  const seats = read().filter(
    (seat) =>
      seat.url === url &&
      seat.role === role &&
      !inUse.has(seat.ticket) &&
      (seat.target === target || ticketFromText(seat.ticket).room === target),
  );
  const seat = seats.findLast(({ hasLeft }) => hasLeft) ?? seats.at(-1);
  if (!seat) return undefined;
  inUse.set(seat.ticket, seat);
  try {
    return await attempt(seat);
  } finally {
    // `storeSeat` has put another object there if the attempt succeeded.
    if (inUse.get(seat.ticket) === seat) inUse.delete(seat.ticket);
  }
}
