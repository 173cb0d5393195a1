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

/** Reads `?room=` and `?delay=`. The server is on the page's own host, at the port that `npm run co-op` gave it. */
export function readAddress(): Address {
  const query = new URLSearchParams(location.search);
  const delay = Number(query.get('delay'));
  if (!(delay >= 0 && delay <= MOST_DELAY)) {
    throw new Error(
      `The delay is "${query.get('delay')}"; give 0 to ${MOST_DELAY} milliseconds, as in ?delay=150.`,
    );
  }
  const port: string | undefined = import.meta.env.VITE_CO_OP_PORT;
  const server = port ? `${location.protocol}//${location.hostname}:${port}` : undefined;
  return { server, room: query.get('room') || undefined, delay };
}

/** Puts a room in the page's address, and returns the link for others, which leaves out this page's delay. */
export function linkTo(room: string): string {
  const address = new URL(location.href);
  address.searchParams.set('room', room);
  history.replaceState(null, '', address);
  return new URL(`?${new URLSearchParams({ room })}`, address).href;
}
