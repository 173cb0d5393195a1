import type { PlaybackState } from './playback-state.ts';
import type { PlayingVoice } from './voice.ts';

/** The voices that are sounding, fading out or waiting, oldest first. */
export class VoicePool {
  /** The track that `music` last started. It is never ended to make room. */
  music: PlayingVoice | undefined;
  readonly #all = new Set<PlayingVoice>();
  readonly #limit: number;
  readonly #readState: () => PlaybackState;

  constructor(limit: number, readState: () => PlaybackState) {
    this.#limit = limit;
    this.#readState = readState;
  }

  get playing(): PlayingVoice[] {
    return [...this.#all].filter((voice) => voice.isPlaying);
  }

  /** Adds a voice, ending an older one if the pool is full. If all of those matter more, it ends the new one. */
  add(voice: PlayingVoice): void {
    for (const other of this.#all) if (other.isFinished) this.#all.delete(other);
    if (this.#all.size >= this.#limit) {
      const all = [...this.#all];
      const loser =
        all.find(({ isPlaying }) => !isPlaying) ??
        all.find(({ isLasting }) => !isLasting) ??
        (voice.isLasting ? all.find((other) => other !== this.music) : undefined);
      (loser ?? voice).cut();
      if (!loser) return;
      this.#all.delete(loser);
    }
    this.#all.add(voice);
  }

  /** Starts, pauses or drops one voice, as the state requires. */
  updateVoice(voice: PlayingVoice, state: PlaybackState = this.#readState()): void {
    const { isSilenced, isLocked, isGamePaused, isAudioPaused } = state;
    const isPaused = isAudioPaused || voice.group.paused || (isGamePaused && !voice.whilePaused);
    if (voice.clip.error) voice.cut();
    else if (isSilenced || (isPaused && voice.isLasting && voice.isPlaying)) voice.pause();
    else voice.play(isLocked);
    if (voice.isFinished) this.#all.delete(voice);
  }

  update(): void {
    if (this.#all.size === 0) return;
    const state = this.#readState();
    for (const voice of this.#all) this.updateVoice(voice, state);
  }

  clear(): void {
    for (const voice of this.#all) voice.cut();
    this.#all.clear();
    this.music = undefined;
  }
}
