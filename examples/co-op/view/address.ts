import { delayed, type Transport } from 'bolide/net';
import { webSocket } from 'bolide/net/websocket';

/** Where the page plays, as its address and its build tell. */
export interface Address {
  /** Undefined if the page was served without one, as in the gallery. */
  readonly server: string | undefined;
  readonly room: string | undefined;
  /** Milliseconds to add to each round trip. */
  readonly delay: number;
}

/** Past this, the server would give up waiting for a first word before long. */
const MOST_DELAY = 2000;

/** Reads `?room=` and `?delay=`. The server is on the page's own host, at the port that its command gave it. */
export function readAddress(port: string | undefined): Address {
  const query = new URLSearchParams(location.search);
  const delay = Number(query.get('delay'));
  if (!(delay >= 0 && delay <= MOST_DELAY)) {
    throw new Error(
      `The delay is "${query.get('delay')}"; give 0 to ${MOST_DELAY} milliseconds, as in ?delay=150.`,
    );
  }
  const server = port ? `${location.protocol}//${location.hostname}:${port}` : undefined;
  return { server, room: query.get('room') || undefined, delay };
}

/** The way to that room, or to a new one. After a reload, it leads back to the same seat. */
export function transportTo(server: string, room: string | undefined, delay: number): Transport {
  const socket = webSocket(server, { room, private: true });
  return delay > 0 ? delayed(socket, { latency: delay, jitter: delay / 5 }) : socket;
}

/** Puts a room in the page's address, and returns the link for others, which leaves out this page's delay. */
export function linkTo(room: string): string {
  const address = new URL(location.href);
  address.searchParams.set('room', room);
  history.replaceState(history.state, '', address);
  return new URL(`?${new URLSearchParams({ room })}`, address).href;
}
