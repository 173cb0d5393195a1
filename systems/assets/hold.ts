import { AssetError, reasonOf } from './asset-error.ts';
import type { AssetLoadOptions } from './assets-api.ts';
import type { AssetFile, FileCache } from './file-cache.ts';
import type { AssetEntry } from './resolver.ts';
import { retryWait } from './retry.ts';

/** An asset to load, or the reason that its name gave none. */
export type AssetRequest = AssetEntry | AssetError;

/** Takes each asset of a hold as it arrives, and may return what to do on release. */
export type Receiver = (entry: AssetEntry, file: AssetFile) => (() => void) | undefined;

/** The options of a load, with every default filled in. `retries` is 0 where none are wanted. */
export interface HoldOptions extends AssetLoadOptions {
  readonly retries: number;
  readonly retryDelay: number;
}

const weightOf = (entry: AssetEntry): number => entry.source.progressSize || 1;

/** Loads some assets, and keeps their files until it is released. */
export class Hold {
  readonly errors: AssetError[] = [];
  /** Resolves on release. */
  readonly released: Promise<void>;
  readonly #files: FileCache;
  readonly #options: HoldOptions;
  readonly #receive: Receiver;
  readonly #cleanUps = new Set<() => void>();
  #isReleased = false;
  #totalWeight = 0;
  #doneWeight = 0;
  #assetsLeft = 0;

  constructor(files: FileCache, options: HoldOptions, receive: Receiver) {
    this.#files = files;
    this.#options = options;
    this.#receive = receive;
    this.released = new Promise((resolve) => this.#cleanUps.add(resolve));
  }

  /** The assets are counted too, since fractional weights need not add up to the total exactly. */
  get progress(): number {
    return this.#assetsLeft === 0 ? 1 : Math.min(1, this.#doneWeight / this.#totalWeight);
  }

  /** `schedule` decides when each asset starts to load. */
  async load(
    requests: readonly AssetRequest[],
    schedule: (load: () => Promise<void>) => Promise<void>,
  ): Promise<void> {
    const entries = [...new Set(requests)].filter(
      (each): each is AssetEntry => !(each instanceof AssetError),
    );
    this.#assetsLeft = entries.length;
    this.#totalWeight = entries.reduce((sum, entry) => sum + weightOf(entry), 0);
    for (const request of requests) {
      if (!(request instanceof AssetError)) continue;
      this.#options.onError?.(request);
      this.#giveUp(request);
    }
    if (entries.length === 0) this.#options.onProgress?.(1);
    await Promise.all(entries.map((entry) => schedule(() => this.#loadOne(entry))));
  }

  release(): void {
    this.#isReleased = true;
    for (const cleanUp of this.#cleanUps) cleanUp();
    this.#cleanUps.clear();
  }

  async #loadOne(entry: AssetEntry): Promise<void> {
    const { retries, retryDelay, onError, onProgress } = this.#options;
    for (let attempt = 0; !this.#isReleased; attempt++) {
      const file = this.#files.acquire(entry.source);
      const releaseFile = (): void => file.release();
      this.#cleanUps.add(releaseFile);
      try {
        if (!file.isLoaded) await file.loading;
        const cleanUp = this.#isReleased ? undefined : this.#receive(entry, file);
        if (cleanUp) this.#cleanUps.add(cleanUp);
        break;
      } catch (cause) {
        if (this.#isReleased) return;
        this.#cleanUps.delete(releaseFile);
        releaseFile();
        const error = new AssetError(entry.aliases[0], reasonOf(cause), { cause });
        onError?.(error);
        const wait = attempt < retries ? retryWait(cause, retryDelay) : undefined;
        if (wait === undefined) {
          this.#giveUp(error);
          break;
        }
        await Promise.race([this.released, new Promise((resolve) => setTimeout(resolve, wait))]);
      }
    }
    if (this.#isReleased) return;
    this.#doneWeight += weightOf(entry);
    this.#assetsLeft--;
    onProgress?.(this.progress);
  }

  #giveUp(error: AssetError): void {
    this.errors.push(error);
    if (this.#options.strategy !== 'skip') throw error;
  }
}
