import type { Frame, Frames } from './frames.ts';
import type { TextureNames, TextureRequest } from './texture-names.ts';

/** The frames that a name or a list of names stands for. A still sprite's clip has one. */
export interface Clip extends TextureRequest {
  readonly key: number;
  /** Empty while any is missing. */
  frames: readonly Frame[];
}

/** The clips that sprites show. Each keeps its assets loaded until the end of the frame in which it is last shown. */
export class Clips {
  readonly #names: TextureNames;
  readonly #frames: Frames;
  readonly #clips = new Map<number, Clip>();
  readonly #maybeUnused: Clip[] = [];

  constructor(names: TextureNames, frames: Frames) {
    this.#names = names;
    this.#frames = frames;
  }

  get(key: number): Clip | undefined {
    return this.#clips.get(key);
  }

  add(key: number, names: readonly string[], isAnimation: boolean): Clip {
    const clip: Clip = { key, names, isAnimation, holds: new Map(), frames: [], users: 0 };
    this.#clips.set(key, clip);
    this.#maybeUnused.push(clip);
    this.#resolve(clip);
    return clip;
  }

  /** Counts one slot fewer. */
  leave(clip: Clip): void {
    if (--clip.users === 0) this.#maybeUnused.push(clip);
  }

  /** Looks names up again if they might mean something else. Returns whether any frame has changed. */
  refresh(): boolean {
    if (this.#clips.size === 0) return false;
    let hasChanged = this.#frames.hasChanged;
    this.#frames.hasChanged = false;
    if (!this.#names.hasChanged() && !hasChanged) return false;
    for (const clip of this.#clips.values()) if (this.#resolve(clip)) hasChanged = true;
    return hasChanged;
  }

  /** Lets go of what no slot shows. After drawing, so that changing to another frame does not unload the atlas. */
  sweep(): void {
    for (let clip = this.#maybeUnused.pop(); clip; clip = this.#maybeUnused.pop()) {
      if (clip.users === 0) this.#drop(clip);
    }
  }

  destroy(): void {
    for (const clip of this.#clips.values()) this.#drop(clip);
  }

  #resolve(clip: Clip): boolean {
    const old = clip.frames;
    const frames = this.#names.find(clip).map((texture) => this.#frames.acquire(texture));
    clip.frames = frames;
    for (const frame of old) this.#frames.release(frame);
    return old.length !== frames.length || old.some((frame, i) => frame !== frames[i]);
  }

  #drop(clip: Clip): void {
    this.#clips.delete(clip.key);
    for (const frame of clip.frames) this.#frames.release(frame);
    clip.frames = [];
    for (const hold of clip.holds.values()) hold.release();
    clip.holds.clear();
  }
}
