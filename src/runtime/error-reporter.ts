import { SystemError } from '../ticker/system.ts';

export type ErrorHandler = (error: SystemError) => void;

/** How many different errors of one system are logged. One whose message changes at every step would never end. */
const MOST_LOGGED = 20;

/** Passes on what systems throw: to the game's `onError`, to the caller of a step, or to the console. */
export class ErrorReporter {
  readonly #onError: ErrorHandler | undefined;
  /** By system, the messages that have been logged. */
  readonly #logged = new Map<string, Set<string>>();

  constructor(onError: ErrorHandler | undefined) {
    this.#onError = onError;
  }

  get hasHandler(): boolean {
    return this.#onError !== undefined;
  }

  /** With `mayThrow`, the first error that nobody handles is thrown. Any other is logged, once. */
  report(errors: readonly SystemError[], mayThrow: boolean): void {
    const unhandled: unknown[] = [];
    for (const error of errors) {
      try {
        if (this.#onError) this.#onError(error);
        else unhandled.push(error);
      } catch (thrown) {
        unhandled.push(thrown);
      }
    }
    const first = unhandled.splice(0, mayThrow ? 1 : 0);
    for (const error of unhandled) this.#log(error);
    if (first.length > 0) throw first[0];
  }

  #log(error: unknown): void {
    const { system, cause } = error instanceof SystemError ? error : { system: 'onError', cause: error };
    const logged = this.#logged.get(system) ?? new Set();
    if (logged.size >= MOST_LOGGED || logged.has(String(cause))) return;
    this.#logged.set(system, logged.add(String(cause)));
    console.error(error);
    if (logged.size === MOST_LOGGED) {
      console.error(
        `No more errors of "${system}" will be logged; give createRuntime an onError to get them all.`,
      );
    }
  }
}
