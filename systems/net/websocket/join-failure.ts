import { NetError } from '../transports/net-error.ts';
import { reasonFromText } from './room-wire.ts';

// From Colyseus's ErrorCode.
const INVALID_ROOM = 4212;
const EXPIRED = 4214;

/** Puts what colyseus.js rejects with into our terms. */
export function joinFailure(cause: unknown, url: string, isReturning: boolean): NetError {
  const { code, message } = Object(cause) as { code?: unknown; message?: unknown };
  const text = String(message);
  const ours = reasonFromText(text);
  if (ours) return ours;
  if (isReturning && (code === INVALID_ROOM || code === EXPIRED))
    return new NetError('expired', 'The seat is no longer kept; join again.', { cause });
  if (/is (locked|already full)/.test(text))
    return new NetError('full', 'The room is full; wait for a seat, or join another.', { cause });
  // The second is what one process says of a room on another that has died.
  if (code === INVALID_ROOM || /^process \S+ is not available/.test(text))
    return new NetError('no-room', 'There is no such room; its match may have ended.', { cause });
  return new NetError('unreachable', `No game server answered at ${url}; check that it is running.`, {
    cause,
  });
}
