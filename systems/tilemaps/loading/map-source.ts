import { parseJson, readNamedFile, urlsOfNamedFile } from '../../../src/for-plugins.ts';
import { decodeText } from '../../../src/plugin-kit/index.ts';
import { LIMITS } from '../model/limits.ts';
import type { MapImage } from '../model/map.ts';
import { errorAt, MapError, quoted } from './map-error.ts';
import type { ReadFile } from './read-file.ts';

type Counted = 'cells' | 'layers' | 'objects' | 'files';

/** What the files of one load share. */
interface Load {
  readonly read: ReadFile;
  readonly counts: Record<Counted, number>;
  readonly opened: Map<string, Promise<MapSource>>;
  readonly images: Map<string, MapImage>;
}

/** The text of a map, or of a file that it refers to, and the way to the files beside it. */
export class MapSource {
  /** The name that the map was loaded by, or the path that another file gives. */
  readonly name: string;
  /** How a message names this file. */
  readonly place: string;
  readonly text: string;
  readonly #url: string;
  readonly #load: Load;

  private constructor(name: string, place: string, url: string, bytes: Uint8Array, load: Load) {
    this.name = name;
    this.place = place;
    this.text = decodeText(bytes, 'it');
    this.#url = url;
    this.#load = load;
  }

  static async read(name: string, url: URL, read: ReadFile): Promise<MapSource> {
    const counts = { cells: 0, layers: 0, objects: 0, files: 0 };
    const load = { read, counts, opened: new Map(), images: new Map() };
    try {
      return new MapSource(name, quoted(name), url.href, await read(url), load);
    } catch (cause) {
      throw errorAt(quoted(name), cause);
    }
  }

  json(): unknown {
    try {
      return parseJson(this.text);
    } catch (cause) {
      throw errorAt(this.place, cause);
    }
  }

  /** A file that this one names at `place`. Each file is read once, and gives the same object every time. */
  open(path: string, place: string): Promise<MapSource> {
    const load = this.#load;
    const key = this.#urlsOf(path, place)[0];
    let opened = load.opened.get(key);
    if (!opened) {
      this.count('files', 1, place);
      const inner = `${place}, in ${quoted(path)}`;
      opened = this.#readBeside(path, place, (url, bytes) => new MapSource(path, inner, url, bytes, load));
      load.opened.set(key, opened);
    }
    return opened;
  }

  /** The bytes of a file that this one names at `place`. */
  bytes(path: string, place: string): Promise<Uint8Array> {
    this.count('files', 1, place);
    return this.#readBeside(path, place, (_, bytes) => bytes);
  }

  /** An image that this file names at `place`. It is not fetched. The same image gives the same object. */
  image(path: string, place: string, colorKey?: number): MapImage {
    const urls = this.#urlsOf(path, place);
    const key = `${colorKey} ${urls[0]}`;
    const image = this.#load.images.get(key) ?? { urls, place: `${place}, image ${quoted(path)}`, colorKey };
    this.#load.images.set(key, image);
    return image;
  }

  /** Adds to the load's total, and throws past its limit. Count a layer's cells at once, before making room for them. */
  count(what: Counted, amount: number, place: string): void {
    const refuse = (has: string, limit: number): never => {
      throw new MapError(place, `${has}, and the limit is ${limit}. Split the map into several.`);
    };
    if (what === 'cells' && !(amount <= LIMITS.layerCells))
      refuse(`it has ${amount} cells`, LIMITS.layerCells);
    const total = this.#load.counts[what] + amount;
    if (!(total <= LIMITS[what])) refuse(`the map has ${total} ${what} by here`, LIMITS[what]);
    this.#load.counts[what] = total;
  }

  #urlsOf(path: string, place: string): string[] {
    const urls = urlsOfNamedFile(path, this.#url);
    if (urls.length > 0) return urls;
    throw new MapError(
      place,
      `${quoted(path)} cannot be found from a map that lies in no folder. Give its whole URL.`,
    );
  }

  async #readBeside<Content>(
    path: string,
    place: string,
    make: (url: string, bytes: Uint8Array) => Content,
  ): Promise<Content> {
    try {
      return await readNamedFile(path, this.#url, async (url) =>
        make(url, await this.#load.read(new URL(url))),
      );
    } catch (cause) {
      throw errorAt(`${place}, in ${quoted(path)}`, cause);
    }
  }
}
