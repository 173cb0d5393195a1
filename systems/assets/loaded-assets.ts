import { BitmapFont, Spritesheet } from 'pixi.js';
import { abridged } from './asset-error.ts';
import type { AssetFile } from './file-cache.ts';
import { installFont } from './install-font.ts';
import { atlasContents, everyFrameOf } from './parsers/atlas/contents.ts';
import { qualifiedReadings } from './qualified-name.ts';
import { type AssetEntry, canonical } from './resolver.ts';

/** What a name stands for, and the asset that brought it. */
export interface LoadedAsset {
  readonly value: unknown;
  readonly entry: AssetEntry;
  /** Whether it is a frame or an animation, named by its atlas. */
  readonly isPart?: boolean;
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
  /** The pairs of assets that have been reported for sharing a name. */
  readonly #reported = new Set<string>();
  revision = 0;

  /** Everything of that name, in the order of arrival. */
  named(name: string): readonly LoadedAsset[] {
    const plain = this.#names.get(name) ?? this.#names.get(canonical(name));
    if (plain || !name.includes(':')) return plain ?? NOTHING;
    return qualifiedReadings(canonical(name)).flatMap(([alias, part]) =>
      (this.#names.get(part) ?? NOTHING).filter(
        ({ entry, isPart }) => isPart && entry.aliases.includes(alias),
      ),
    );
  }

  /** The latest to arrive of that name, among those that `fits` accepts. It warns if an atlas makes that a guess. */
  latest(name: string, fits: (value: unknown) => boolean): LoadedAsset | undefined {
    const all = this.named(name);
    const found = all.findLast(({ value }) => fits(value));
    if (!found || all.length === 1) return found;
    const [alias] = found.entry.aliases;
    const rival = all.find(
      ({ value, entry, isPart }) =>
        (isPart || found.isPart) && value !== found.value && entry.aliases[0] !== alias && fits(value),
    );
    if (rival) this.#reportClash(name, rival, found);
    return found;
  }

  /** Whether an asset has arrived and is held. */
  has(entry: AssetEntry): boolean {
    return this.#registrations.has(entry);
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
    const everyFrame = value instanceof Spritesheet ? everyFrameOf(value) : undefined;
    const fontNames = value instanceof BitmapFont ? [value.fontFamily, ...entry.aliases] : [];
    const cleanUps = [
      ...contents.map(([name, part]) => this.#name(canonical(name), { value: part, entry, isPart: true })),
      ...(everyFrame ? entry.aliases.map((alias) => this.#name(alias, { value: everyFrame, entry })) : []),
      ...entry.aliases.map((alias) => this.#name(alias, { value, entry })),
      ...fontNames.map((name) => installFont(name, value as BitmapFont, file)),
    ];
    const registration = { cleanUps, holders: 0 };
    this.#registrations.set(entry, registration);
    this.revision++;
    return registration;
  }

  #reportClash(name: string, earlier: LoadedAsset, later: LoadedAsset): void {
    const [first, second] = [earlier, later].map(({ entry }) => abridged(entry.aliases[0]));
    const pair = JSON.stringify([first, second].sort());
    if (this.#reported.has(pair)) return;
    this.#reported.add(pair);
    const choices = [earlier, later]
      .filter(({ isPart }) => isPart)
      .map(({ entry }) => `"${abridged(entry.aliases[0])}:${name}"`);
    console.warn(
      `The assets "${first}" and "${second}" both have the name "${name}". That of "${second}" is used, since it ` +
        `was loaded later. To choose, write ${choices.join(' or ')}.`,
    );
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
