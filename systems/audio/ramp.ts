/** The least time that a change of level takes, in seconds. A quicker one is heard as a click. */
export const SHORTEST_FADE = 0.015;

/** Moves a parameter in straight lines. It tracks the value itself, because Firefox has no `cancelAndHoldAtTime`. */
export class Ramp {
  readonly #context: BaseAudioContext;
  readonly #param: AudioParam;
  #from: number;
  #to: number;
  #start = 0;
  #seconds = SHORTEST_FADE;

  constructor(context: BaseAudioContext, param: AudioParam, value: number) {
    this.#context = context;
    this.#param = param;
    param.value = this.#from = this.#to = value;
  }

  /** Starts to move from the present value to a new one. Returns the context's time at which it gets there. */
  to(value: number, seconds = 0, shortest = SHORTEST_FADE): number {
    const now = this.#context.currentTime;
    const progress = Math.min(1, (now - this.#start) / this.#seconds);
    this.#from += (this.#to - this.#from) * progress;
    this.#to = value;
    this.#start = now;
    this.#seconds = Math.max(seconds, shortest);
    this.#param.cancelScheduledValues(now);
    this.#param.setValueAtTime(this.#from, now);
    this.#param.linearRampToValueAtTime(value, now + this.#seconds);
    return now + this.#seconds;
  }
}
