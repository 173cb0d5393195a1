import type { PlayOptions, Voice, VoiceSettings } from './audio-api.ts';
import { checkSettings } from './checks.ts';
import type { Clip } from './clip-cache.ts';
import type { Group } from './mixer.ts';
import type { PanFollower, Panning } from './panning.ts';
import { SHORTEST_FADE } from './ramp.ts';
import type { Part } from './sound-sprites.ts';
import { SourceNodes } from './source-nodes.ts';

/** How many milliseconds an effect may wait for its file, or for the context to wake. */
const MAX_WAIT_MS = 500;

/** What is returned for a sound that is dropped. It refuses what a real voice would. */
export const SILENT: Voice = Object.freeze({
  isPlaying: false,
  set: checkSettings,
  stop: (fade?: number) => checkSettings({}, fade),
});

/** A sound from the call that plays it to its end. `VoicePool` tells it when it may be heard. */
export class PlayingVoice implements Voice {
  readonly clip: Clip;
  readonly group: Group;
  /** A loop or music: it pauses during a silence, whereas an effect is dropped. */
  readonly isLasting: boolean;
  readonly whilePaused: boolean;
  readonly #loop: boolean;
  readonly #part: Pick<PlayOptions, 'start' | 'duration'>;
  readonly #panning: Panning;
  readonly #deadline = performance.now() + MAX_WAIT_MS;
  readonly #mix = { volume: 1, rate: 1, pan: 0, offset: 0, fade: 0 };
  #follower: PanFollower | undefined;
  #nodes: SourceNodes | undefined;
  #isStopped = false;

  constructor(clip: Clip, group: Group, panning: Panning, options: PlayOptions, isLasting: boolean) {
    this.clip = clip;
    this.group = group;
    this.isLasting = isLasting;
    this.whilePaused = options.whilePaused ?? false;
    this.#loop = options.loop ?? false;
    this.#part = { start: options.start, duration: options.duration };
    this.#panning = panning;
    this.#mix.fade = options.fade ?? 0;
    this.set(options);
  }

  get isPlaying(): boolean {
    return !this.#isStopped;
  }

  /** Whether it has stopped, and its fade is over too. */
  get isFinished(): boolean {
    return this.#isStopped && !this.#nodes;
  }

  /** Whether it is playing this very part of this clip. */
  plays(clip: Clip, { start, duration }: PlayOptions): boolean {
    return (
      this.isPlaying && clip === this.clip && start === this.#part.start && duration === this.#part.duration
    );
  }

  set(settings: VoiceSettings, fade?: number): void {
    checkSettings(settings, fade);
    if (this.#isStopped) return;
    const { volume, rate, pan, at } = settings;
    if (volume !== undefined) {
      this.#mix.volume = volume;
      this.#nodes?.volume.to(volume, fade);
    }
    if (rate !== undefined) {
      this.#mix.rate = rate;
      this.#nodes?.setRate(rate, fade);
    }
    if (pan !== undefined) {
      this.#follower = undefined;
      this.#panTo(pan, fade);
    } else if (at !== undefined) {
      this.#follower = this.#panning(at);
      this.#follow(fade);
    }
  }

  stop(fade?: number): void {
    checkSettings({}, fade);
    if (!this.#isStopped) this.#nodes?.stop(fade);
    this.#isStopped = true;
  }

  /** Ends it now, even in the middle of a long fade. */
  cut(): void {
    this.#isStopped = true;
    this.#dropNodes();
  }

  /** A loop or music remembers where it stopped. An effect ends. */
  pause(): void {
    if (!this.isLasting) this.#isStopped = true;
    if (this.#nodes) Object.assign(this.#mix, { offset: this.#nodes.offset, fade: SHORTEST_FADE });
    this.#dropNodes();
  }

  /** Starts, resumes or keeps playing, if its samples have loaded and the context runs. */
  play(isLocked: boolean): void {
    if (!this.#isStopped) this.#follow();
    if (this.#isStopped || this.#nodes) return;
    const { buffer } = this.clip;
    if (!this.isLasting && performance.now() > this.#deadline) this.cut();
    else if (buffer && this.group.node && !isLocked) this.#begin(buffer, this.group.node);
  }

  #begin(buffer: AudioBuffer, destination: AudioNode): void {
    const part = partOf(this.clip, buffer, this.#part);
    if (!part) {
      this.cut();
      return;
    }
    const nodes = new SourceNodes(destination, { ...this.#mix, buffer, part, loop: this.#loop }, () => {
      if (this.#nodes !== nodes) return;
      this.#nodes = undefined;
      this.#isStopped = true;
    });
    this.#nodes = nodes;
  }

  #dropNodes(): void {
    this.#nodes?.stop();
    this.#nodes = undefined;
  }

  #follow(fade?: number): void {
    if (!this.#follower) return;
    const pan = this.#follower();
    if (pan !== undefined) this.#panTo(pan, fade);
    else if (this.#loop) this.stop();
    else this.#follower = undefined;
  }

  #panTo(pan: number, fade: number | undefined): void {
    if (pan !== this.#mix.pan) this.#nodes?.pan.to(pan, fade);
    this.#mix.pan = pan;
  }
}

/** The stretch of the buffer to play. If the options leave none, it warns once for the clip. */
function partOf(
  clip: Clip,
  buffer: AudioBuffer,
  { start = 0, duration = Infinity }: PlayOptions,
): Part | undefined {
  const first = clip.part?.start ?? 0;
  const last = Math.min(clip.part?.end ?? Infinity, buffer.duration);
  if (first + start < last) return { start: first + start, end: Math.min(first + start + duration, last) };
  const length = Number(Math.max(0, last - first).toFixed(3));
  if (!clip.isReported)
    console.warn(`A sound's start is ${start}, but it lasts ${length} seconds, so nothing plays.`);
  clip.isReported = true;
  return undefined;
}
