/** Mistakes found while drawing. The rest of the frame is still drawn, and each is thrown once while it lasts. */
export class Problems {
  #thrown: readonly string[] = [];
  #found: string[] = [];

  report(message: string): void {
    if (!this.#found.includes(message)) this.#found.push(message);
  }

  /** Ends a frame. */
  throwNew(): void {
    if (this.#found.length + this.#thrown.length > 0) this.#throwFresh();
  }

  /** Apart, because a function with a closure allocates on entry. */
  #throwFresh(): void {
    const fresh = this.#found.filter((message) => !this.#thrown.includes(message));
    this.#thrown = this.#found;
    this.#found = [];
    if (fresh.length > 0) throw new Error(fresh.join('\n'));
  }
}
