/** Thins a display's frames down to a given rate. */
export class FrameCap {
  /** The most frames a second; 0 lets all through. */
  fps = 0;
  #due = Number.NEGATIVE_INFINITY;

  admits(now: number): boolean {
    if (this.fps === 0) return true;
    const interval = 1000 / this.fps;
    const late = now - this.#due;
    if (Math.abs(late) > interval * 1.5) {
      this.#due = now + interval;
      return true;
    }
    // Timestamps jitter, so a frame that is a little early passes. The schedule also leans towards the frames
    // it sees, or a 60.05 Hz display would drift against a cap of 60 and lose one now and then.
    if (late < -interval / 4) return false;
    this.#due += interval + (Math.abs(late) < interval / 4 ? late / 10 : 0);
    return true;
  }
}
