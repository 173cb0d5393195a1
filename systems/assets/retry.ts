/** A server that asks for a longer wait is not tried again. */
const MAX_WAIT_MS = 60_000;
/** The wait after a 429 with no `Retry-After`. Another origin shows that header only if it exposes it. */
const BUSY_WAIT_MS = 1000;
/** The statuses from 400 to 499 that may pass: a timeout, too early, and too many requests. */
const PASSING_STATUSES = [408, 425, 429];

/** A failed request, with what it tells about trying again. */
export class DownloadError extends Error {
  /** The least wait before another try, in milliseconds. With the default, another try would get the same answer. */
  readonly wait: number;

  constructor(message: string, wait = Infinity) {
    super(message);
    this.wait = wait;
  }
}

/** The wait that a refusal calls for. `Retry-After` is a number of seconds or a date. */
export function waitAfter({ status, headers }: Response): number {
  if (status >= 400 && status < 500 && !PASSING_STATUSES.includes(status)) return Infinity;
  const asked = headers.get('retry-after') ?? '';
  if (/^\d+(\.\d+)?$/.test(asked)) return Number(asked) * 1000;
  // The server's own clock is preferred, since the player's may be wrong.
  const untilDate = Date.parse(asked) - (Date.parse(headers.get('date') ?? '') || Date.now());
  if (!Number.isNaN(untilDate)) return Math.max(0, untilDate);
  return status === 429 ? BUSY_WAIT_MS : 0;
}

/** Milliseconds until a file that failed may be tried again, or undefined if it should not be. */
export function retryWait(failure: unknown, retryDelay: number): number | undefined {
  const wait = failure instanceof DownloadError ? failure.wait : 0;
  return wait > MAX_WAIT_MS ? undefined : Math.max(wait, retryDelay);
}
