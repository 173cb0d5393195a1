/** Lets two runs take turns. Only one works at a time, so both meet the machine in the same state and neither slows the other. */
export class Turns {
  #resumeOther: (() => void) | undefined;
  #isOver = false;

  /** Hands over to the other run, and resolves when that hands back. The first caller waits for the second to arrive. */
  readonly take = (): Promise<void> =>
    new Promise((resume) => {
      this.#resumeOther?.();
      this.#resumeOther = resume;
      if (this.#isOver) resume();
    });

  /** Call it when a run has ended, however it did. The other then goes on alone. */
  readonly end = (): void => {
    this.#isOver = true;
    this.#resumeOther?.();
  };
}
