import type { PluginContext } from '../../src/index.ts';
import type { AssetsApi } from '../assets/index.ts';
import type { Sound } from './audio-api.ts';
import { isBytes, isDecoded, isName, layersOf } from './checks.ts';
import { decode, readFile } from './read-file.ts';
import { SoundError } from './sound-error.ts';
import type { Synth } from './synth/synth.ts';
import { synthesise } from './synth/synthesise.ts';

/** How many samples of synths are kept: 64 MiB. A game may describe a new sound for every shot. */
const MAX_SYNTH_SAMPLES = 2 ** 24;

/** The samples of a sound. It has neither `buffer` nor `error` until `settled` resolves. */
export interface Clip {
  buffer?: AudioBuffer;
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
      const read = (): Promise<Uint8Array> => readFile(`${sound}`, this.#assets, this.#plugin.signal);
      return getOrMake(this.#files, this.#urlOf(sound), () => this.#decoded(`${sound}`, read));
    }
    if (isBytes(sound)) {
      const read = async (): Promise<Uint8Array> => new Uint8Array(sound);
      return getOrMake(this.#buffers, sound, () => this.#decoded(`${sound.byteLength} bytes`, read));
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
    if (isName(sound)) this.#files.delete(this.#urlOf(sound));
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

  #decoded(name: string, read: () => Promise<Uint8Array>): Clip {
    const clip: Clip = {};
    const fill = async (): Promise<void> => {
      clip.buffer = await decode(this.#context, await read());
    };
    clip.settled = fill().catch((cause: Error) => {
      // An AssetError begins by naming the file too.
      clip.error = new SoundError(name, cause.message.replace(/^Cannot load ".*?": /, ''), { cause });
    });
    return clip;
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
