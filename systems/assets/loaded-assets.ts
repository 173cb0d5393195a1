import { BitmapFont, Spritesheet } from 'pixi.js';
import type { AssetFile } from './file-cache.ts';
import { installFont } from './install-font.ts';
import { atlasContents } from './parsers/atlas.ts';
import { type AssetEntry, canonical } from './resolver.ts';

/** What a name stands for, and the asset that brought it. */
export interface LoadedAsset {
  readonly value: unknown;
  readonly entry: AssetEntry;
}

interface Registration {
  readonly cleanUps: (() => void)[];
  holders: number;
}

const NOTHING: readonly LoadedAsset[] = [];

/** The held assets that have arrived, by every name that finds them. */
export class LoadedAssets {
  readonly #names = new Map<string, LoadedAsset[]>();
  readonly #registrations = new Map<AssetEntry, Registration>();
  revision = 0;

  /** Everything of that name, in the order of arrival. */
  named(name: string): readonly LoadedAsset[] {
    return this.#names.get(name) ?? this.#names.get(canonical(name)) ?? NOTHING;
  }

  /** Registers a loaded asset for one more holder, and returns the function that removes that holder. */
  add(entry: AssetEntry, file: AssetFile): () => void {
    const registration = this.#registrations.get(entry) ?? this.#register(entry, file);
    registration.holders++;
    return () => {
      if (--registration.holders > 0) return;
      this.#registrations.delete(entry);
      for (const cleanUp of registration.cleanUps) cleanUp();
      this.revision++;
    };
  }

  #register(entry: AssetEntry, file: AssetFile): Registration {
    const { value } = file;
    const contents = value instanceof Spritesheet ? atlasContents(value) : [];
    const fontNames = value instanceof BitmapFont ? [value.fontFamily, ...entry.aliases] : [];
    const cleanUps = [
      ...contents.map(([name, part]) => this.#name(canonical(name), { value: part, entry })),
      ...entry.aliases.map((alias) => this.#name(alias, { value, entry })),
      ...fontNames.map((name) => installFont(name, value as BitmapFont, file)),
    ];
    const registration = { cleanUps, holders: 0 };
    this.#registrations.set(entry, registration);
    this.revision++;
    return registration;
  }

  #name(name: string, asset: LoadedAsset): () => void {
    const all = this.#names.get(name) ?? [];
    this.#names.set(name, all);
    all.push(asset);
    return () => {
      all.splice(all.indexOf(asset), 1);
      if (all.length === 0) this.#names.delete(name);
    };
  }
}
