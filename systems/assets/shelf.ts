import { BitmapFont, Spritesheet } from 'pixi.js';
import { atlasContents } from './atlas.ts';
import { installFont } from './bitmap-fonts.ts';
import { canonical, type Entry } from './catalog.ts';
import type { AssetFile } from './files.ts';

/** What a name stands for, and the asset that brought it. */
export interface Shelved {
  readonly value: unknown;
  readonly entry: Entry;
}

interface Stock {
  readonly takeOff: (() => void)[];
  holders: number;
}

const NOTHING: readonly Shelved[] = [];

/** The held assets that have arrived, by every name that finds them. */
export class Shelf {
  readonly #names = new Map<string, Shelved[]>();
  readonly #stock = new Map<Entry, Stock>();
  revision = 0;

  /** Everything of that name, in the order of arrival. */
  named(name: string): readonly Shelved[] {
    return this.#names.get(name) ?? this.#names.get(canonical(name)) ?? NOTHING;
  }

  /** Shelves a loaded asset for one more holder, and returns what takes that holder off. */
  put(entry: Entry, file: AssetFile): () => void {
    const stock = this.#stock.get(entry) ?? this.#unpack(entry, file);
    stock.holders++;
    return () => {
      if (--stock.holders > 0) return;
      this.#stock.delete(entry);
      for (const takeOff of stock.takeOff) takeOff();
      this.revision++;
    };
  }

  #unpack(entry: Entry, file: AssetFile): Stock {
    const { value } = file;
    const contents = value instanceof Spritesheet ? atlasContents(value) : [];
    const fontNames = value instanceof BitmapFont ? [value.fontFamily, ...entry.aliases] : [];
    const takeOff = [
      ...contents.map(([name, part]) => this.#name(canonical(name), { value: part, entry })),
      ...entry.aliases.map((alias) => this.#name(alias, { value, entry })),
      ...fontNames.map((name) => installFont(name, value as BitmapFont, file)),
    ];
    const stock = { takeOff, holders: 0 };
    this.#stock.set(entry, stock);
    this.revision++;
    return stock;
  }

  #name(name: string, shelved: Shelved): () => void {
    const all = this.#names.get(name) ?? [];
    this.#names.set(name, all);
    all.push(shelved);
    return () => {
      all.splice(all.indexOf(shelved), 1);
      if (all.length === 0) this.#names.delete(name);
    };
  }
}
