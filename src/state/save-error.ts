import { describe } from '../world/plain-data.ts';

/** Why a save was refused. The running game is as it was. */
export class SaveError extends Error {
  override readonly name = 'SaveError';
}

/** Refuses a save. The reason gives the cause, then the fix. */
export function refuse(reason: string, cause?: unknown): never {
  throw new SaveError(`The save cannot be opened: ${reason}.`, { cause });
}

/** Refuses a save that names something the game does not define. */
export function refuseUnknown(kind: string, name: string): never {
  refuse(
    `the game has no ${kind} ${describe(name)}; define it before loading, or rename or delete it in migrate`,
  );
}

/** Refuses a save, as damaged in the named part, unless the condition holds. */
export function checkIntact(condition: unknown, part: string): asserts condition {
  if (!condition) refuse(`it is damaged (${part}); use another copy`);
}

/** Runs some work on a save, and turns whatever else it throws into a refusal. A `%` stands for that message. */
export function refuseOnError<T>(reason: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof SaveError) throw error;
    const message = String(error instanceof Error ? error.message : error).replace(/\.$/, '');
    return refuse(reason.split('%').join(message), error);
  }
}
