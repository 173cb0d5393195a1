import { readNamedFile } from '../../src/for-plugins.ts';
import type { PluginContext } from '../../src/index.ts';
import { qualifiedReadings } from '../assets/for-plugins.ts';
import type { AssetsApi } from '../assets/index.ts';
import type { Sound } from './audio-api.ts';
import { isBytes, isDecoded, isName, layersOf } from './checks.ts';
import { decode, readFile } from './read-file.ts';
import { SoundError } from './sound-error.ts';
import { isSpriteFile, type Part, readSoundSprites } from './sound-sprites.ts';
import type { Synth } from './synth/synth.ts';
import { synthesise } from './synth/synthesise.ts';

/** How many samples of synths are kept: 64 MiB. A game may describe a new sound for every shot. */
const MAX_SYNTH_SAMPLES = 2 ** 24;

/** The samples of a sound. It has neither `buffer` nor `error` until `settled` resolves. */
export interface Clip {
  buffer?: AudioBuffer;
  /** For a sound of an audio sprite, where it lies in `buffer`. */
  part?: Part;
  /** For an audio sprite, where its sounds lie, and the clips of those that have been asked for. */
  parts?: ReadonlyMap<string, Part>;
  partClips?: Map<string, Clip>;
  error?: SoundError;
  settled?: Promise<void>;
  /** Whether the game has been told of the error. */
  isReported?: boolean;
}

/** Makes each sound's clip once. */
export class ClipCache {
  readonly #context: BaseAudioContext;
  readonly #plugin: PluginContext;
  readonly #files = new Map<string, Clip>();
  /** By description, the least recently used first. */
  readonly #synths = new Map<string, Clip>();
  #synthSamples = 0;
  #buffers = new WeakMap<object, Clip>();

  constructor(context: BaseAudioContext, plugin: PluginContext) {
    this.#context = context;
    this.#plugin = plugin;
  }

  /** Starts to load a sound if it is new. A failure is remembered, so that an effect is not fetched at every shot. */
  clip(sound: Sound, isLooped = false): Clip {
    if (isName(sound)) {
      const [file, part] = this.#fileAndPart(`${sound}`);
      const clip = getOrMake(this.#files, this.#urlOf(file), () => filled(file, () => this.#read(file)));
      if (part === undefined) return clip;
      clip.partClips ??= new Map();
      return getOrMake(clip.partClips, part, () => partClip(clip, file, part));
    }
    if (isBytes(sound)) {
      const read = async (): Promise<Clip> => ({
        buffer: await decode(this.#context, new Uint8Array(sound)),
      });
      return getOrMake(this.#buffers, sound, () => filled(`${sound.byteLength} bytes`, read));
    }
    if (isDecoded(sound)) return getOrMake(this.#buffers, sound, () => ({ buffer: sound }));
    return this.#synthesised(layersOf(sound), isLooped);
  }

  /** Waits for a sound, trying again if it failed before. */
  async load(sound: Sound): Promise<void> {
    if (this.clip(sound).error) this.forget(sound);
    const clip = this.clip(sound);
    await clip.settled;
    if (clip.error && !this.#plugin.signal.aborted) throw clip.error;
  }

  forget(sound: Sound): void {
    if (isName(sound)) this.#files.delete(this.#urlOf(this.#fileAndPart(`${sound}`)[0]));
    else if (isBytes(sound) || isDecoded(sound)) this.#buffers.delete(sound);
    else for (const isLooped of [false, true]) this.#forgetSynth(keyOf(layersOf(sound), isLooped));
  }

  clear(): void {
    this.#files.clear();
    this.#synths.clear();
    this.#buffers = new WeakMap();
  }

  get #assets(): AssetsApi | undefined {
    return this.#plugin.findPlugin<AssetsApi>('assets');
  }

  /** An alias may be declared again, for another file. */
  #urlOf(name: string | URL): string {
    return this.#assets?.url(`${name}`) ?? `${name}`;
  }

  /** Splits a name like `effects:jump`, if what comes before the colon is an audio sprite. */
  #fileAndPart(name: string): [file: string, part?: string] {
    if (!name.includes(':') || this.#assets?.url(name)) return [name];
    return qualifiedReadings(name).find(([file]) => isSpriteFile(this.#urlOf(file))) ?? [name];
  }

  async #read(name: string): Promise<Clip> {
    const assets = this.#assets;
    const bytesOf = (file: string): Promise<Uint8Array> => readFile(file, assets, this.#plugin.signal);
    const bytes = await bytesOf(name);
    if (!isSpriteFile(this.#urlOf(name))) return { buffer: await decode(this.#context, bytes) };
    const { files, parts } = readSoundSprites(bytes);
    // The assets plugin adds its search parameters to each URL itself.
    const from = assets ? assets.locate(name).split('?')[0] : new URL(name, document.baseURI).href;
    const reasons: string[] = [];
    for (const file of files) {
      try {
        return { parts, buffer: await decode(this.#context, await readNamedFile(file, from, bytesOf)) };
      } catch (cause) {
        reasons.push(`"${file}": ${(cause as Error).message}`);
      }
    }
    throw new Error(`none of its files can be played. ${reasons.join(' ')}`);
  }

  #synthesised(layers: readonly Synth[], isLooped: boolean): Clip {
    const key = keyOf(layers, isLooped);
    const clip = this.#synths.get(key) ?? { buffer: this.#render(layers, isLooped) };
    this.#forgetSynth(key);
    this.#synthSamples += clip.buffer?.length ?? 0;
    for (const oldest of this.#synths.keys()) {
      if (this.#synthSamples <= MAX_SYNTH_SAMPLES) break;
      this.#forgetSynth(oldest);
    }
    this.#synths.set(key, clip);
    return clip;
  }

  #render(layers: readonly Synth[], isLooped: boolean): AudioBuffer {
    const { sampleRate } = this.#context;
    const samples = synthesise(layers, sampleRate, isLooped);
    const buffer = new AudioBuffer({ length: samples.length, sampleRate });
    buffer.copyToChannel(samples, 0);
    return buffer;
  }

  #forgetSynth(key: string): void {
    this.#synthSamples -= this.#synths.get(key)?.buffer?.length ?? 0;
    this.#synths.delete(key);
  }
}

/** A clip that gets its fields when `read` resolves. */
function filled(name: string, read: () => Promise<Clip>): Clip {
  const clip: Clip = {};
  clip.settled = read().then(
    (fields) => void Object.assign(clip, fields),
    (cause: Error) => {
      // An AssetError begins by naming the file too.
      clip.error = new SoundError(name, cause.message.replace(/^Cannot load ".*?": /, ''), { cause });
    },
  );
  return clip;
}

/** One sound of an audio sprite. It is ready at once if the sprite is. */
function partClip(sprite: Clip, file: string, name: string): Clip {
  const fields = (): Clip => {
    const { buffer, parts, error } = sprite;
    const part = parts?.get(name.normalize());
    if (part || error) return { buffer, part, error };
    const known = [...(parts?.keys() ?? [])].slice(0, 10).map((each) => `"${each}"`);
    return {
      error: new SoundError(file, `it has no sound "${name}". Among its sounds: ${known.join(', ')}.`),
    };
  };
  return sprite.buffer || sprite.error
    ? { ...fields(), settled: sprite.settled }
    : filled(file, async () => sprite.settled?.then(fields) ?? {});
}

const keyOf = (layers: readonly Synth[], isLooped: boolean): string => JSON.stringify([layers, isLooped]);

/** A `Map` or a `WeakMap`. */
interface Clips<Key> {
  get(key: Key): Clip | undefined;
  set(key: Key, clip: Clip): unknown;
}

function getOrMake<Key>(clips: Clips<Key>, key: Key, make: () => Clip): Clip {
  const clip = clips.get(key) ?? make();
  clips.set(key, clip);
  return clip;
}
