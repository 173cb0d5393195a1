import type { LiveButton } from '../actions/action-state.ts';

/** An analogue source is pressed at `PRESS_AT` and released below `RELEASE_AT`, so that jitter makes one press. */
export const PRESS_AT = 0.5;
export const RELEASE_AT = 0.4;
/** Presses beyond this many are dropped, so that a stopped game does not act out a long backlog. */
const MAX_WAITING = 4;

/** A button, or one half of an axis. It buffers the presses that happen between two steps or two frames. */
export class ButtonBuffer {
  /** How far its strongest source is pushed, from 0 to 1. */
  value = 0;
  #isDown = false;
  #waiting = 0;
  #wasDownInStep = false;
  #pressed = false;
  #released = false;

  /** How many presses have not reached a step yet. */
  get waiting(): number {
    return this.#waiting;
  }

  /** Unless `isPlaying`, a press that is over by the next step never reaches it. */
  set(value: number, isPlaying: boolean): void {
    this.value = value;
    const isDown = value >= (this.#isDown ? RELEASE_AT : PRESS_AT);
    if (isDown === this.#isDown) return;
    this.#isDown = isDown;
    this.#pressed ||= isDown;
    this.#released ||= !isDown;
    if (isDown && isPlaying) this.#waiting = Math.min(this.#waiting + 1, MAX_WAITING);
  }

  /** Whether it is down for the next step. Each press lasts at least one step, with a released step between two. */
  sampleButton(): boolean {
    if (this.#waiting === 0) this.#wasDownInStep = this.#isDown;
    else {
      this.#wasDownInStep = !this.#wasDownInStep;
      if (this.#wasDownInStep) this.#waiting--;
    }
    return this.#wasDownInStep;
  }

  /** How far it is pushed for the next step. A tap that is already over counts in full, once. */
  sampleAxis(): number {
    const wasTapped = this.#waiting > 0 && this.value === 0;
    this.#waiting = 0;
    return wasTapped ? 1 : this.value;
  }

  /** Writes what has happened since the last frame. */
  sampleFrame(button: LiveButton): void {
    button.held = this.#isDown;
    button.pressed = this.#pressed;
    button.released = this.#released;
    this.#pressed = this.#released = false;
  }
}
