import type { Entity, Vector } from '../../src/index.ts';
import type { SoundError } from './sound-error.ts';
import type { Synth } from './synth/synth.ts';

/** An asset's alias, a URL, a file's bytes, decoded samples, a synth, or a list of synths that sound together. */
export type Sound = string | URL | ArrayBuffer | Uint8Array | AudioBuffer | Synth | readonly Synth[];

/** What can be changed while a sound plays. */
export interface VoiceSettings {
  /** From 0 to 4. Default: 1. */
  readonly volume?: number;
  /** Speed and pitch together: 2 is an octave up. Default: 1. */
  readonly rate?: number;
  /** From -1, left, to 1, right. It takes the place of `at`. */
  readonly pan?: number;
  /** Pans to where a point of the world shows, or follows an entity's `Position`. A loop ends with its entity. */
  readonly at?: Vector | Entity;
}

/** How to play a sound. Everything has a default. */
export interface PlayOptions extends VoiceSettings {
  /** Repeats until stopped. Default: false for `play`, true for `music`. */
  readonly loop?: boolean;
  /** Plays only a part: from this many seconds into the sound. Default: 0. */
  readonly start?: number;
  /** The length of that part, in seconds at a `rate` of 1. A loop repeats the part. Default: to the end. */
  readonly duration?: number;
  /** Seconds to fade in over. */
  readonly fade?: number;
  /** Default: `'effects'` for `play`, `'music'` for `music`. */
  readonly group?: string;
  /** Lets a loop or music go on while the game is paused. */
  readonly whilePaused?: boolean;
}

/** One playing of a sound. Its methods do nothing once it has ended. */
export interface Voice {
  /** Whether it is sounding, or waiting to: for its file, the first gesture, or the end of a pause. */
  readonly isPlaying: boolean;
  /** Glides to new settings over `fade` seconds; by default just slowly enough not to click. */
  set(settings: VoiceSettings, fade?: number): void;
  /** Fades out over `fade` seconds, and ends. */
  stop(fade?: number): void;
}

/** Sounds that are turned up and down together. */
export interface VolumeGroup {
  /** From 0 to 4. */
  volume: number;
  /** Silences the group and keeps its `volume`. Its sounds keep playing, silently. */
  muted: boolean;
  /** Pauses the group's loops and music, as pausing the game does. */
  paused: boolean;
}

/** The options of `audio()`. */
export interface AudioOptions {
  /** The volume of everything. Default: 1. */
  readonly volume?: number;
  /** Volumes by name, for `effects`, `music` and any groups of your own. */
  readonly groups?: Readonly<Record<string, number>>;
  /** Sounds that are loaded before the game starts. */
  readonly preload?: readonly Sound[];
  /** How many sounds play at once; one more ends the oldest effect. Default: 32. */
  readonly maxVoices?: number;
  /** For panning in a game with no `render()`: the x that is furthest right, where 0 is furthest left. */
  readonly width?: number;
  /** A context to play through, which stays yours to close. An `OfflineAudioContext` renders to samples. */
  readonly context?: BaseAudioContext;
  /** Hears, once for each, of a sound that was played and could not be loaded. Default: `console.error`. */
  readonly onError?: (error: SoundError) => void;
}

/** `game.audio`. Its `volume`, `muted` and `paused` act on every group. */
export interface AudioApi extends VolumeGroup {
  /** `locked` until the browser allows sound, as it does at the first gesture; `off` in a headless run. */
  readonly state: 'locked' | 'on' | 'off';
  /** How many voices are playing. */
  readonly voices: number;
  /** Plays an effect. One that cannot be heard now is dropped, unless it loops. */
  play(sound: Sound, options?: PlayOptions): Voice;
  /** Cross-fades to a track, over 1 second by default. If that track is playing it goes on; `null` fades out. */
  music(sound: Sound | null, options?: PlayOptions): Voice;
  /** `effects`, `music`, or one named in the `groups` option. */
  group(name: string): VolumeGroup;
  /** Stops every voice. */
  stopAll(fade?: number): void;
  /** Gets sounds ready, so that they start at once. Rejects with a `SoundError`. */
  load(...sounds: Sound[]): Promise<void>;
  /** Frees the samples of sounds. Voices that are playing them go on. */
  unload(...sounds: Sound[]): void;
}
