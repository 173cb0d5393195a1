import type { PlayingVoice } from './voice.ts';

/** What decides whether a voice may be heard now. */
export interface Hearing {
  /** Nothing is heard: the tab is hidden, the game is seeking or rewinding, or no gesture has been made. */
  readonly isSilenced: boolean;
  /** The context does not run yet, though it may be about to. */
  readonly isLocked: boolean;
  /** The game stands still. */
  readonly isGamePaused: boolean;
  /** `game.audio.paused`. */
  readonly isAudioPaused: boolean;
}

/** The voices that are sounding, fading out or waiting, oldest first. */
export class Voices {
  /** The track that `music` last started. It is never ended to make room. */
  music: PlayingVoice | undefined;
  readonly #all = new Set<PlayingVoice>();
  readonly #limit: number;
  readonly #hearing: Hearing;

  constructor(limit: number, hearing: Hearing) {
    this.#limit = limit;
    this.#hearing = hearing;
  }

  get playing(): PlayingVoice[] {
    return [...this.#all].filter((voice) => voice.isPlaying);
  }

  /** Takes a voice in, or ends it if all the room is taken by voices that matter more. */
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

  /** Starts, holds or lets go of one voice, as things stand. */
  attend(voice: PlayingVoice): void {
    const { isSilenced, isLocked, isGamePaused, isAudioPaused } = this.#hearing;
    const isPaused = isAudioPaused || voice.group.paused || (isGamePaused && !voice.whilePaused);
    if (voice.clip.error) voice.cut();
    else if (isSilenced || (isPaused && voice.isLasting && voice.isPlaying)) voice.hold();
    else voice.proceed(isLocked);
    if (voice.isFinished) this.#all.delete(voice);
  }

  update(): void {
    for (const voice of this.#all) this.attend(voice);
  }

  clear(): void {
    for (const voice of this.#all) voice.cut();
    this.#all.clear();
    this.music = undefined;
  }
}
