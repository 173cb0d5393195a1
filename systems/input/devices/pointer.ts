import { BUTTON_BITS, listenToPointers, type PointerChange } from '../../dom/index.ts';
import { ButtonBuffer } from '../bindings/button-buffer.ts';
import type { InputRouter } from '../bindings/input-router.ts';
import { POINTER_BUTTONS } from '../sources.ts';

/** Reports the mouse, fingers and pens on a surface as one pointer, and knows where that pointer aims. */
export class PointerDevice {
  /** The latest event of the pointer that aims: the one pressed last, or else any. */
  aim: MouseEvent | undefined;
  readonly #router: InputRouter;
  /** The buttons of each pointer that is down, in the order of pressing. */
  readonly #pressed = new Map<number, number>();
  /** Runs in step with the buffers of the actions bound to `Pointer`, to tell which press a step gets. */
  readonly #main = new ButtonBuffer();
  /** The event of each press that waits in `#main`. */
  readonly #presses: MouseEvent[] = [];

  constructor(surface: HTMLElement, router: InputRouter, signal: AbortSignal) {
    this.#router = router;
    listenToPointers(surface, signal, (change) => this.#receive(change));
    surface.addEventListener('contextmenu', (event) => router.wants('MouseRight') && event.preventDefault(), {
      signal,
    });
  }

  /** Where the next step aims. The step that gets a press aims at that press, even if the pointer has moved on. */
  sampleStep(): MouseEvent | undefined {
    this.#main.sampleButton();
    return this.#presses.length > this.#main.waiting ? this.#presses.shift() : this.aim;
  }

  #receive({ type, id, buttons, isOnSurface, event }: PointerChange): void {
    const pressed = this.#pressed;
    if (buttons !== 0) pressed.set(id, buttons);
    const isNewest = pressed.size === 0 ? isOnSurface : [...pressed.keys()].at(-1) === id;
    if (isNewest && type !== 'cancel' && type !== 'leave') this.aim = event;
    if (buttons === 0) pressed.delete(id);

    const all = [...pressed.values()].reduce((bits, each) => bits | each, 0);
    // A finger that lands while another is down makes a new press.
    if (type === 'down') this.#report(all & ~(BUTTON_BITS[event.button] & buttons));
    this.#report(all);
    if (this.#main.waiting > this.#presses.length) this.#presses.push(event);
  }

  #report(buttons: number): void {
    this.#main.set(buttons & 1, this.#router.isPlaying());
    for (const [bit, source] of POINTER_BUTTONS.entries()) this.#router.report(source, (buttons >> bit) & 1);
  }
}
