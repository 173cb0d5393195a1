/** Past this many in a frame, faults are only counted. */
const MOST_LISTED = 5;

/** What went wrong for single entities. The others are still drawn, and the frame throws at its end. */
export class Faults {
  #errors: Error[] = [];
  #count = 0;

  report(subject: string, cause: unknown): void {
    if (this.#count++ >= MOST_LISTED) return;
    this.#errors.push(new Error(`${subject}: ${cause instanceof Error ? cause.message : cause}`, { cause }));
  }

  throwAll(): void {
    if (this.#count === 0) return;
    const errors = this.#errors;
    const lines = errors.map(({ message }) => message);
    if (this.#count > errors.length) lines.push(`And ${this.#count - errors.length} more.`);
    this.#errors = [];
    this.#count = 0;
    throw errors.length === 1 ? errors[0] : new AggregateError(errors, lines.join('\n'));
  }
}
