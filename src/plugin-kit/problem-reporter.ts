/** Past this many, the messages in one error are only counted. */
const MOST_LISTED = 5;

/**
 * Collects what goes wrong for single entities while a system does the rest of its work, and throws at the end. A
 * problem that is reported in every run is thrown only in the first. Problems are told apart by their messages.
 */
export class ProblemReporter {
  #found = new Map<string, Error>();
  #lasting = new Map<string, Error>();

  report(problem: Error | string): void {
    const message = typeof problem === 'string' ? problem : problem.message;
    if (this.#found.has(message)) return;
    this.#found.set(
      message,
      this.#lasting.get(message) ?? (typeof problem === 'string' ? new Error(message) : problem),
    );
  }

  /** Ends a run. It throws the new problem, or an `AggregateError` if there are several. */
  throwNew(): void {
    if (this.#found.size + this.#lasting.size > 0) this.#endRun();
  }

  /** Separate from `throwNew`, because a function with a closure allocates even when it returns early. */
  #endRun(): void {
    const fresh = [...this.#found.values()].filter(({ message }) => !this.#lasting.has(message));
    this.#lasting = this.#found;
    this.#found = new Map();
    if (fresh.length === 0) return;
    if (fresh.length === 1) throw fresh[0];
    const lines = fresh.slice(0, MOST_LISTED).map(({ message }) => message);
    if (fresh.length > MOST_LISTED) lines.push(`And ${fresh.length - MOST_LISTED} more.`);
    throw new AggregateError(fresh, lines.join('\n'));
  }
}
