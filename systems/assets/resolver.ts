import { withSearch } from '../../src/for-plugins.ts';
import { AssetError } from './asset-error.ts';
import type { SourceChooser } from './choose-source.ts';
import type { Declaration, Source } from './manifest.ts';
import { qualifiedReadings } from './qualified-name.ts';

const MAX_ASSETS = 100_000;

/** An asset with its source chosen and its URL made absolute. */
export interface AssetEntry {
  readonly aliases: readonly string[];
  readonly source: Source;
}

/** One spelling for a name: macOS and other systems store an accented letter differently. */
export const canonical = (name: string): string => name.normalize('NFC');

/** The aliases and bundles that one runtime has declared. */
export class AssetResolver {
  readonly #aliases = new Map<string, AssetEntry>();
  readonly #bundles = new Map<string, readonly AssetEntry[]>();
  readonly #base: URL;
  readonly #search: string;
  readonly #choose: SourceChooser;
  #size = 0;
  revision = 0;

  constructor(base: URL, search: string, choose: SourceChooser) {
    this.#base = base;
    this.#search = search;
    this.#choose = choose;
  }

  /** Declares all of the assets, or throws and declares none. An alias that is declared again is replaced. */
  add(declarations: readonly Declaration[], bundle?: string): void {
    if (this.#size + declarations.length > MAX_ASSETS) {
      throw new RangeError(`a game can declare at most ${MAX_ASSETS} assets; pack images into atlases.`);
    }
    const entries = declarations.map(({ aliases, sources }) => {
      const scoped = bundle === undefined ? [] : aliases.map((alias) => `${bundle}-${alias}`);
      return this.#entry([...aliases, ...scoped], this.#choose(sources));
    });
    for (const entry of entries) {
      if (!this.#aliases.has(entry.aliases[0])) this.#size++;
      for (const alias of entry.aliases) this.#aliases.set(alias, entry);
    }
    if (bundle !== undefined) this.#bundles.set(canonical(bundle), entries);
    this.revision++;
  }

  /** The entry of a declared alias. */
  find(alias: string): AssetEntry | undefined {
    return this.#aliases.get(canonical(alias));
  }

  /** The entry of the declared alias with which a name like `hero:run` begins. */
  findAtlas(name: string): AssetEntry | undefined {
    return qualifiedReadings(name)
      .map(([alias]) => this.find(alias))
      .find(Boolean);
  }

  /** The entry of an alias or, failing that, of a name that reads as a URL. */
  resolve(name: string): AssetEntry | AssetError {
    const declared = this.find(name) ?? this.findAtlas(name);
    if (declared) return declared;
    const isUrl = /^(https?|data|blob):|^\.{0,2}\/|\.[a-z]\w*([?#]|$)/i.test(name);
    return isUrl && URL.canParse(name, this.#base) ? this.#entry([name], { src: name }) : this.missing(name);
  }

  /** The entries of a bundle. */
  bundle(name: string): readonly AssetEntry[] | AssetError {
    const entries = this.#bundles.get(canonical(name));
    return entries ?? new AssetError(name, `no bundle has that name. ${hint(name, this.#bundles)}`);
  }

  /** Says why a name gives no loaded asset. */
  missing(name: string): AssetError {
    if (this.find(name))
      return new AssetError(name, 'it is declared but not held. Await assets.load() first.');
    if (this.#bundles.has(name)) return new AssetError(name, 'that is a bundle. Use assets.loadBundle().');
    const reason = 'no asset has that alias, and no loaded atlas has such a frame or animation.';
    const asPath = name.includes('/') ? ' A path with no extension must begin with ./ or /.' : '';
    return new AssetError(name, `${reason}${asPath} ${hint(name, this.#aliases)}`);
  }

  #entry(aliases: readonly string[], source: Source): AssetEntry {
    if (!URL.canParse(source.src, this.#base)) throw new Error(`"${source.src}" is not a path or a URL.`);
    const src = withSearch(new URL(source.src, this.#base), this.#search);
    return { aliases: aliases.map(canonical), source: { ...source, src } };
  }
}

/** A name without the differences that are hard to see: case, and kinds of space, quote and dash. */
const looseForm = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}\p{Pd}\p{Quotation_Mark}]/gu, '');

function hint(name: string, known: ReadonlyMap<string, unknown>): string {
  const names = [...known.keys()];
  if (names.length === 0) return 'None are declared.';
  const loose = looseForm(name);
  const twin = names.find((each) => looseForm(each) === loose);
  if (twin !== undefined) return `"${twin}" is declared, and differs only in case, spaces, quotes or dashes.`;
  const opening = name.trim().toLowerCase().slice(0, 3);
  const near = names.filter((each) => each.toLowerCase().includes(opening));
  const shown = (near.length > 0 ? near : names).slice(0, 5).map((each) => `"${each}"`);
  return `Among those declared: ${shown.join(', ')}.`;
}
