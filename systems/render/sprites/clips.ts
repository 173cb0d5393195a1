import type { Picture, Pictures } from './pictures.ts';
import type { TextureNames, Wish } from './texture-names.ts';

/** The pictures that a name or a list of names stands for. A still sprite's clip has one. */
export interface Clip extends Wish {
  readonly key: number;
  /** Empty while any is missing. */
  pictures: readonly Picture[];
}

/** The clips that sprites show. Each keeps its assets loaded until the end of the frame in which it is last shown. */
export class Clips {
  readonly #names: TextureNames;
  readonly #pictures: Pictures;
  readonly #clips = new Map<number, Clip>();
  readonly #maybeUnused: Clip[] = [];

  constructor(names: TextureNames, pictures: Pictures) {
    this.#names = names;
    this.#pictures = pictures;
  }

  get(key: number): Clip | undefined {
    return this.#clips.get(key);
  }

  add(key: number, names: readonly string[], isAnimation: boolean): Clip {
    const clip: Clip = { key, names, isAnimation, holds: new Map(), pictures: [], users: 0 };
    this.#clips.set(key, clip);
    this.#maybeUnused.push(clip);
    this.#resolve(clip);
    return clip;
  }

  /** Counts one slot fewer. */
  leave(clip: Clip): void {
    if (--clip.users === 0) this.#maybeUnused.push(clip);
  }

  /** Looks names up again if they might mean something else. Returns whether any picture has changed. */
  refresh(): boolean {
    if (this.#clips.size === 0) return false;
    let hasChanged = this.#pictures.hasChanged;
    this.#pictures.hasChanged = false;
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
    const old = clip.pictures;
    const pictures = this.#names.find(clip).map((texture) => this.#pictures.acquire(texture));
    clip.pictures = pictures;
    for (const picture of old) this.#pictures.release(picture);
    return old.length !== pictures.length || old.some((picture, i) => picture !== pictures[i]);
  }

  #drop(clip: Clip): void {
    this.#clips.delete(clip.key);
    for (const picture of clip.pictures) this.#pictures.release(picture);
    clip.pictures = [];
    for (const hold of clip.holds.values()) hold.release();
    clip.holds.clear();
  }
}
