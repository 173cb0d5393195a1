/** Why a replay was refused. The running game is as it was. */
export class ReplayError extends Error {
  override readonly name = 'ReplayError';
}

/** Refuses a replay. The reason gives the cause, then the fix. */
export function refuse(reason: string, cause?: unknown): never {
  throw new ReplayError(`The replay cannot be opened: ${reason}.`, { cause });
}

/** Refuses a replay for what another part of the game has thrown. */
export function refuseFor(part: string, cause: unknown): never {
  const message = cause instanceof Error ? cause.message : String(cause);
  refuse(`${part} does not suit this game. ${message.replace(/\.$/, '')}`, cause);
}

/** Refuses a replay, as damaged in the named part, unless the condition holds. */
export function checkIntact(condition: unknown, part: string): asserts condition {
  if (!condition) refuse(`it is damaged (${part}); use another copy`);
}
