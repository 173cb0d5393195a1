import type { SystemStatus, Ticker } from '../../../src/index.ts';

/** The systems that record a step, and that draw. Between them only `render.animation` is ours, and it moves nothing. */
const [RECORDS, ANIMATES, DRAWS] = ['render.poses', 'render.animation', 'render'];

/**
 * Knows when a frame is drawn straight after a step, with none of the game's code in between. Any code may write
 * into a column that it holds, unseen, so in every other frame all poses have to be compared with those recorded.
 */
export class StepWatch {
  readonly #ticker: Ticker;
  /** The running order at a step that no frame has followed yet. The ticker replaces it at every change. */
  #orderAtStep: readonly SystemStatus[] | undefined;
  #judged: readonly SystemStatus[] | undefined;
  #isClear = false;

  constructor(ticker: Ticker) {
    this.#ticker = ticker;
  }

  noteStep(): void {
    this.#orderAtStep = this.#ticker.systems;
  }

  /** Whether the world is sure to be as the last step left it. Ask once a frame. */
  isUntouched(alpha: number): boolean {
    const order = this.#orderAtStep;
    this.#orderAtStep = undefined;
    // A step by hand returns to its caller before the frame, whose alpha is then 1.
    if (alpha === 1 || order !== this.#ticker.systems) return false;
    if (order !== this.#judged) this.#isClear = isClear(order);
    this.#judged = order;
    return this.#isClear;
  }
}

function isClear(order: readonly SystemStatus[]): boolean {
  const lastStep = order.findLast(({ system }) => system.step);
  const firstFrame = order.find(({ system, name }) => system.frame && name !== ANIMATES);
  return lastStep?.name === RECORDS && firstFrame?.name === DRAWS;
}
