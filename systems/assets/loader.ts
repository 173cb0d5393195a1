import { checkRange } from '../../src/plugin-kit/index.ts';
import type { AssetFailureOptions, AssetHold, AssetLoadOptions } from './assets-api.ts';
import type { FileCache } from './file-cache.ts';
import { type AssetRequest, Hold, type HoldOptions, type Receiver } from './hold.ts';

const MAX_RETRIES = 100;
/** The longest wait that `setTimeout` takes. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Fills in the options about failure from `defaults`, and refuses those that make no sense. */
function withDefaults(options: AssetLoadOptions, defaults: AssetFailureOptions): HoldOptions {
  const {
    strategy = defaults.strategy ?? 'throw',
    retryCount = defaults.retryCount ?? (strategy === 'retry' ? 3 : 0),
    retryDelay = defaults.retryDelay ?? 250,
    onError = defaults.onError,
  } = options;
  if (!['throw', 'skip', 'retry'].includes(strategy)) {
    throw new RangeError(`The asset strategy is "${strategy}"; it must be "throw", "skip" or "retry".`);
  }
  checkRange('retryCount', retryCount, 0, MAX_RETRIES, 'whole number');
  checkRange('retryDelay', Number(retryDelay), 0, MAX_DELAY_MS);
  return { ...options, strategy, retries: strategy === 'throw' ? 0 : retryCount, retryDelay, onError };
}

/** Makes the holds of one runtime, and gives background loads their turns. */
export class AssetLoader {
  readonly #files: FileCache;
  readonly #defaults: AssetFailureOptions;
  readonly #live = new Set<Hold>();
  readonly #foreground = new Set<Promise<unknown>>();
  #lastTurn: Promise<unknown> = Promise.resolve();
  #isClosed = false;
  /** How many holds have begun to load, and how many of those have finished, failed or been released. */
  started = 0;
  ended = 0;

  constructor(files: FileCache, defaults: AssetFailureOptions) {
    this.#files = files;
    withDefaults(defaults, {});
    this.#defaults = { ...defaults };
  }

  start(requests: readonly AssetRequest[], given: AssetLoadOptions, receive: Receiver): AssetHold {
    if (this.#isClosed) throw new Error('Cannot load assets: the game has been destroyed.');
    const options = withDefaults(given, this.#defaults);
    const hold = new Hold(this.#files, options, receive);
    const release = (): void => {
      this.#live.delete(hold);
      hold.release();
    };
    this.#live.add(hold);
    this.started++;
    const loading = hold.load(requests, (load) => (options.background ? this.#inTurn(load) : load()));
    const outcome = Promise.race([loading, hold.released]).finally(() => this.ended++);
    const ready = outcome.catch((error) => {
      release();
      throw error;
    });
    // With nobody listening, a failure stays an unhandled rejection, which the console shows.
    if (options.onError) ready.catch(() => {});
    if (!options.background) {
      const over: Promise<unknown> = outcome.catch(() => {}).then(() => this.#foreground.delete(over));
      this.#foreground.add(over);
    }
    return {
      ready,
      errors: hold.errors,
      release,
      get progress() {
        return hold.progress;
      },
    };
  }

  /** Releases every hold, and refuses new ones. */
  close(): void {
    this.#isClosed = true;
    for (const hold of this.#live) hold.release();
  }

  #inTurn(load: () => Promise<void>): Promise<void> {
    const turn = this.#lastTurn.then(async () => {
      while (this.#foreground.size > 0) await Promise.all(this.#foreground);
      await load();
    });
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }
}
