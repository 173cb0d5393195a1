/** Browsers differ over which of these counts as the user's permission to play sound. */
const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'click', 'keydown'];

/** The audio context, and whether the browser lets it be heard. */
export class Output {
  /** Undefined where there is no Web Audio. */
  readonly context: BaseAudioContext | undefined;
  /** The context, unless it renders offline. */
  readonly #live: AudioContext | undefined;
  readonly #isOwn: boolean;
  #isWaking = false;

  /** `onChange` hears when sound is unlocked, interrupted, hidden or shown, until `signal` aborts. */
  constructor(given: BaseAudioContext | undefined, signal: AbortSignal, onChange: () => void) {
    this.#isOwn = !given;
    if (typeof AudioContext === 'undefined') return;
    if (given && !(given instanceof BaseAudioContext)) {
      throw new TypeError(`audio() context is ${given}; give an AudioContext, or leave it out.`);
    }
    this.context = given ?? new AudioContext();
    if (this.context instanceof AudioContext) this.#live = this.context;
    this.#live?.addEventListener('statechange', onChange, { signal });
    document.addEventListener('visibilitychange', onChange, { signal });
    // These stay for good, because a phone call locks the context again.
    for (const type of GESTURES) addEventListener(type, () => this.wake(), { capture: true, signal });
  }

  get isLocked(): boolean {
    return this.#live !== undefined && this.#live.state !== 'running';
  }

  /** Whether a gesture has been made and the context is about to run. */
  get isWaking(): boolean {
    return this.#isWaking;
  }

  get isHidden(): boolean {
    return this.context !== undefined && document.hidden;
  }

  /** Unlocks the context, if the browser counts the user as having just acted. */
  wake(): void {
    if (!this.isLocked || navigator.userActivation?.isActive === false) return;
    this.#isWaking = true;
    const settle = (): void => {
      this.#isWaking = false;
    };
    this.#live?.resume().then(settle, settle);
  }

  async close(): Promise<void> {
    if (this.#isOwn && this.#live?.state !== 'closed') await this.#live?.close();
  }
}
