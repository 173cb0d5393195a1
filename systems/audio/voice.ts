import type { Entity, Vector } from '../../src/index.ts';
import type { PlayOptions, Voice, VoiceSettings } from './audio-api.ts';
import { checkSettings, isEntity } from './checks.ts';
import type { Clip } from './library.ts';
import type { Group } from './mixer.ts';
import type { Panning } from './panning.ts';
import { Playhead } from './playhead.ts';
import { SHORTEST_FADE } from './ramp.ts';

/** How many milliseconds an effect may wait for its file, or for the context to wake. */
const PATIENCE = 500;

/** What is returned for a sound that is dropped. It refuses what a real voice would. */
export const SILENT: Voice = Object.freeze({
  isPlaying: false,
  set: checkSettings,
  stop: (fade?: number) => checkSettings({}, fade),
});

/** A sound from the call that plays it to its end. `Voices` tells it when it may be heard. */
export class PlayingVoice implements Voice {
  readonly clip: Clip;
  readonly group: Group;
  /** A loop or music: it waits out a silence, where an effect is dropped. */
  readonly isLasting: boolean;
  readonly whilePaused: boolean;
  readonly #loop: boolean;
  readonly #panning: Panning;
  readonly #deadline = performance.now() + PATIENCE;
  readonly #mix = { volume: 1, rate: 1, pan: 0, offset: 0, fade: 0 };
  #at: Vector | Entity | undefined;
  #playhead: Playhead | undefined;
  #isStopped = false;

  constructor(clip: Clip, group: Group, panning: Panning, options: PlayOptions, isLasting: boolean) {
    this.clip = clip;
    this.group = group;
    this.isLasting = isLasting;
    this.whilePaused = options.whilePaused ?? false;
    this.#loop = options.loop ?? false;
    this.#panning = panning;
    this.#mix.fade = options.fade ?? 0;
    this.set(options);
  }

  get isPlaying(): boolean {
    return !this.#isStopped;
  }

  /** Whether it has stopped, and its fade is over too. */
  get isFinished(): boolean {
    return this.#isStopped && !this.#playhead;
  }

  set(settings: VoiceSettings, fade?: number): void {
    checkSettings(settings, fade);
    if (this.#isStopped) return;
    const { volume, rate, pan, at } = settings;
    if (volume !== undefined) {
      this.#mix.volume = volume;
      this.#playhead?.volume.to(volume, fade);
    }
    if (rate !== undefined) {
      this.#mix.rate = rate;
      this.#playhead?.setRate(rate, fade);
    }
    if (pan !== undefined) {
      this.#at = undefined;
      this.#panTo(pan, fade);
    } else if (at !== undefined) {
      this.#at = isEntity(at) ? at : { x: at.x, y: at.y };
      this.#follow(fade);
    }
  }

  stop(fade?: number): void {
    checkSettings({}, fade);
    if (!this.#isStopped) this.#playhead?.stop(fade);
    this.#isStopped = true;
  }

  /** Ends it now, even in the middle of a long fade. */
  cut(): void {
    this.#isStopped = true;
    this.#dropPlayhead();
  }

  /** Falls silent: a lasting voice keeps its place, and any other ends. */
  hold(): void {
    if (!this.isLasting) this.#isStopped = true;
    if (this.#playhead) Object.assign(this.#mix, { offset: this.#playhead.offset, fade: SHORTEST_FADE });
    this.#dropPlayhead();
  }

  /** Sounds, or goes on sounding, if its samples have come and the context runs. */
  proceed(isLocked: boolean): void {
    if (!this.#isStopped) this.#follow();
    if (this.#isStopped || this.#playhead) return;
    const { buffer } = this.clip;
    if (!this.isLasting && performance.now() > this.#deadline) this.cut();
    else if (buffer && this.group.node && !isLocked) {
      const playhead = new Playhead(this.group.node, { ...this.#mix, buffer, loop: this.#loop }, () => {
        if (this.#playhead !== playhead) return;
        this.#playhead = undefined;
        this.#isStopped = true;
      });
      this.#playhead = playhead;
    }
  }

  #dropPlayhead(): void {
    this.#playhead?.stop();
    this.#playhead = undefined;
  }

  #follow(fade?: number): void {
    if (this.#at === undefined) return;
    const pan = this.#panning(this.#at);
    if (pan !== undefined) this.#panTo(pan, fade);
    else if (this.#loop) this.stop();
    else this.#at = undefined;
  }

  #panTo(pan: number, fade: number | undefined): void {
    if (pan !== this.#mix.pan) this.#playhead?.pan.to(pan, fade);
    this.#mix.pan = pan;
  }
}
