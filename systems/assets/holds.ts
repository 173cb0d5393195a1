import { AssetError, reasonOf } from './asset-error.ts';
import type { AssetFailureOptions, AssetHold, AssetLoadOptions } from './assets-api.ts';
import type { Entry } from './catalog.ts';
import type { AssetFile, Files } from './files.ts';

const MAX_RETRIES = 100;

/** An asset to load, or the reason that its name gave none. */
export type Wanted = Entry | AssetError;

/** Takes each asset of a hold as it arrives, and may return what to do on release. */
export type Receiver = (entry: Entry, file: AssetFile) => (() => void) | undefined;

/** Fills in the options about failure from `defaults`, and refuses those that make no sense. */
function settled<Options extends AssetFailureOptions>(options: Options, defaults: AssetFailureOptions = {}) {
  const {
    strategy = defaults.strategy ?? 'throw',
    retryCount = defaults.retryCount ?? 3,
    retryDelay = defaults.retryDelay ?? 250,
    onError = defaults.onError,
  } = options;
  if (!['throw', 'skip', 'retry'].includes(strategy)) {
    throw new RangeError(`The asset strategy is "${strategy}"; it must be "throw", "skip" or "retry".`);
  }
  if (!Number.isInteger(retryCount) || retryCount < 0 || retryCount > MAX_RETRIES) {
    throw new RangeError(`retryCount is ${retryCount}; it must be a whole number from 0 to ${MAX_RETRIES}.`);
  }
  if (!(retryDelay >= 0 && retryDelay < 2 ** 31)) {
    throw new RangeError(`retryDelay is ${retryDelay}; it must be 0 or more milliseconds.`);
  }
  return { ...options, strategy, retryCount, retryDelay, onError };
}

/** Makes the holds of one runtime, and gives background loads their turns. */
export class Holds {
  readonly #files: Files;
  readonly #defaults: AssetFailureOptions;
  readonly #live = new Set<AssetHold>();
  readonly #urgent = new Set<Promise<unknown>>();
  #lastTurn: Promise<unknown> = Promise.resolve();
  #isClosed = false;
  /** How many holds have begun to load, and how many of those have finished, failed or been released. */
  started = 0;
  ended = 0;

  constructor(files: Files, defaults: AssetFailureOptions) {
    this.#files = files;
    this.#defaults = settled(defaults);
  }

  start(wanted: readonly Wanted[], given: AssetLoadOptions, receive: Receiver): AssetHold {
    if (this.#isClosed) throw new Error('Cannot load assets: the game has been destroyed.');
    const { strategy, retryCount, retryDelay, onError, onProgress, background } = settled(
      given,
      this.#defaults,
    );
    const errors: AssetError[] = [];
    const undo = new Set<() => void>();
    const entries = [...new Set(wanted)].filter((each): each is Entry => !(each instanceof AssetError));
    const weight = (entry: Entry) => entry.source.progressSize || 1;
    const total = entries.reduce((sum, entry) => sum + weight(entry), 0);
    let [done, left, isReleased] = [0, entries.length, false];
    const released = new Promise<void>((resolve) => undo.add(resolve));

    const giveUp = (error: AssetError) => {
      errors.push(error);
      if (strategy !== 'skip') throw error;
    };

    const load = async (entry: Entry) => {
      for (let attempt = 0; !isReleased; attempt++) {
        const file = this.#files.acquire(entry.source);
        const letGo = () => file.release();
        undo.add(letGo);
        try {
          if (!file.isLoaded) await file.loading;
          const takeBack = isReleased ? undefined : receive(entry, file);
          if (takeBack) undo.add(takeBack);
          break;
        } catch (cause) {
          if (isReleased) return;
          undo.delete(letGo);
          letGo();
          const error = new AssetError(entry.aliases[0], reasonOf(cause), { cause });
          onError?.(error);
          if (strategy !== 'retry' || attempt === retryCount) {
            giveUp(error);
            break;
          }
          await Promise.race([released, new Promise((resolve) => setTimeout(resolve, retryDelay))]);
        }
      }
      if (isReleased) return;
      done += weight(entry);
      left--;
      onProgress?.(progress());
    };

    const loadAll = async () => {
      for (const each of wanted) {
        if (!(each instanceof AssetError)) continue;
        onError?.(each);
        giveUp(each);
      }
      if (entries.length === 0) onProgress?.(1);
      await Promise.all(entries.map((entry) => (background ? this.#inTurn(() => load(entry)) : load(entry))));
    };

    // Counted as well as summed, since fractional weights need not add up to the total exactly.
    const progress = () => (left === 0 ? 1 : Math.min(1, done / total));
    const release = () => {
      isReleased = true;
      this.#live.delete(hold);
      for (const each of undo) each();
      undo.clear();
    };
    this.started++;
    const outcome = Promise.race([loadAll(), released]).finally(() => this.ended++);
    const ready = outcome.catch((error) => {
      release();
      throw error;
    });
    const hold: AssetHold = {
      ready,
      errors,
      release,
      get progress() {
        return progress();
      },
    };
    this.#live.add(hold);
    // With nobody listening, a failure stays an unhandled rejection, which the console shows.
    if (onError) ready.catch(() => {});
    if (!background) {
      const over: Promise<unknown> = outcome.catch(() => {}).then(() => this.#urgent.delete(over));
      this.#urgent.add(over);
    }
    return hold;
  }

  /** Releases every hold, and refuses new ones. */
  close(): void {
    this.#isClosed = true;
    for (const hold of this.#live) hold.release();
  }

  #inTurn(load: () => Promise<void>): Promise<void> {
    const turn = this.#lastTurn.then(async () => {
      while (this.#urgent.size > 0) await Promise.all(this.#urgent);
      await load();
    });
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }
}
