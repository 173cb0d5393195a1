import type { MapFile } from './model/map.ts';

/** A claim on the images of a file. */
export interface ImageHold {
  readonly ready: Promise<unknown>;
  release(): void;
}

/** A scene's claim on a file and its images. */
export interface MapHold {
  readonly ready: Promise<void>;
  /** 0 or 1. */
  readonly progress: number;
  release(): void;
}

interface Entry {
  readonly reading: Promise<MapFile>;
  file?: MapFile;
  /** Keeps the images from the end of a load until the file's first map is drawn. */
  hold?: ImageHold;
}

/** The map files that a game has loaded. */
export class MapLibrary {
  /** Set in a game that draws. */
  holdImages: ((file: MapFile) => ImageHold) | undefined;
  readonly #entries = new Map<string, Entry>();
  readonly #read: (name: string) => Promise<MapFile>;
  readonly #onChange: (name: string) => void;

  /** `onChange` hears of each file that arrives. */
  constructor(read: (name: string) => Promise<MapFile>, onChange: (name: string) => void) {
    this.#read = read;
    this.#onChange = onChange;
  }

  /** Those that have arrived. */
  get names(): string[] {
    return [...this.#entries].flatMap(([name, { file }]) => (file ? [name] : []));
  }

  get(name: string): MapFile | undefined {
    return this.#entries.get(name)?.file;
  }

  /** Loads that overlap share one reading. After a failure, the next load starts again. */
  async load(name: string, withImages: boolean): Promise<MapFile> {
    const entry = this.#entries.get(name) ?? { reading: this.#read(name) };
    this.#entries.set(name, entry);
    const isWanted = (): boolean => this.#entries.get(name) === entry;
    try {
      const file = await entry.reading;
      if (withImages && isWanted()) entry.hold ??= this.holdImages?.(file);
      if (withImages) await entry.hold?.ready;
      if (!isWanted()) throw new Error(`${name} was unloaded during its load; load it again.`);
      if (!entry.file) {
        entry.file = file;
        this.#onChange(name);
      }
      return file;
    } catch (error) {
      if (isWanted() && entry.file) this.releaseImages(name);
      else if (isWanted()) this.unload(name);
      throw error;
    }
  }

  /** Loads a file, and holds its images until the release. `ready` resolves on release too. */
  hold(name: string): MapHold {
    let images: ImageHold | undefined;
    let isReleased = false;
    let onRelease: () => void;
    const released = new Promise<void>((resolve) => {
      onRelease = resolve;
    });
    const load = async (): Promise<void> => {
      // With no wait for a file that is here, the next scene holds its images before the last one lets them go.
      const file = this.get(name) ?? (await this.load(name, false));
      if (!isReleased) images = this.holdImages?.(file);
      await images?.ready;
      hold.progress = 1;
    };
    const hold = {
      progress: 0,
      ready: Promise.race([load(), released]),
      release(): void {
        isReleased = true;
        images?.release();
        images = undefined;
        onRelease();
      },
    };
    return hold;
  }

  /** Ends the hold that a load has left on a file's images. */
  releaseImages(name: string): void {
    const entry = this.#entries.get(name);
    entry?.hold?.release();
    if (entry) entry.hold = undefined;
  }

  unload(name: string): void {
    this.releaseImages(name);
    this.#entries.delete(name);
  }

  clear(): void {
    for (const name of this.#entries.keys()) this.unload(name);
  }
}
