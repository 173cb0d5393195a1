import { Texture, type TextureSource } from 'pixi.js';

/** The textures that one draw call can show. With the data textures, it stays inside what every device allows. */
export const UNITS = Array.from({ length: 8 }, (_, unit) => unit);

const IMAGES = UNITS.map((unit) => `uSpriteImage${unit}`);
const SAMPLERS = UNITS.map((unit) => `uSpriteSampler${unit}`);

type Resources = Record<string, unknown>;

/** Gives the texture sources in use an id each, and binds them to shaders. */
export class TextureUnits {
  /** What a shader starts with. */
  readonly blank: Resources = {};
  readonly #uses = new Map<TextureSource, { id: number; count: number }>();
  readonly #sources = new Map<number, TextureSource>();
  /** The resources of every shader bound so far, with their ids. Even an idle shader must let go of a source. */
  readonly #bound = new Map<Resources, readonly number[]>();
  readonly #onDestroyed: () => void;
  #nextId = 1;

  /** `onDestroyed` hears when a source in use is destroyed. */
  constructor(onDestroyed: () => void) {
    this.#onDestroyed = onDestroyed;
    for (const unit of UNITS) put(this.blank, unit);
  }

  /** Counts one more use of a source, and returns its id. No id is given twice. */
  acquire(source: TextureSource): number {
    const use = this.#uses.get(source) ?? { id: this.#nextId++, count: 0 };
    if (use.count++ === 0) source.on('destroy', this.#onDestroyed);
    this.#uses.set(source, use);
    this.#sources.set(use.id, source);
    return use.id;
  }

  release(source: TextureSource): void {
    const use = this.#uses.get(source);
    if (!use || --use.count > 0) return;
    source.off('destroy', this.#onDestroyed);
    this.#uses.delete(source);
    this.#sources.delete(use.id);
    for (const resources of this.#bound.keys()) {
      for (const unit of UNITS) if (resources[IMAGES[unit]] === source) put(resources, unit);
    }
  }

  bind(ids: readonly number[], resources: Resources): void {
    const last = this.#bound.get(resources);
    let isSame = last?.length === ids.length;
    for (let unit = 0; isSame && unit < ids.length; unit++) {
      isSame =
        last?.[unit] === ids[unit] && resources[SAMPLERS[unit]] === this.#sources.get(ids[unit])?.style;
    }
    if (isSame) return;
    this.#bound.set(resources, ids);
    // Pixi stops watching a source that leaves one unit even if it has just entered another, so all leave first.
    for (const unit of UNITS) put(resources, unit);
    for (let unit = 0; unit < ids.length; unit++) put(resources, unit, this.#sources.get(ids[unit]));
  }

  /** The shaders are destroyed, and must not be touched again. */
  forgetShaders(): void {
    this.#bound.clear();
  }
}

function put(resources: Resources, unit: number, source = Texture.EMPTY.source): void {
  resources[IMAGES[unit]] = source;
  resources[SAMPLERS[unit]] = source.style;
}
