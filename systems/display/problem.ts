/** An error that says which entity or font `cause` is about. */
export const problemWith = (subject: string, cause: unknown): Error =>
  new Error(`${subject}: ${cause instanceof Error ? cause.message : cause}`, { cause });
