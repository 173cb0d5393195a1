import type { Texture } from 'pixi.js';
import { type Timing, timings } from '../../assets/for-plugins.ts';
import type { AssetHold, AssetsApi } from '../../assets/index.ts';
import type { PixiRegistry } from '../registry.ts';

/** What a sprite asks for by name, and the holds that keep it loaded. */
export interface TextureRequest {
  readonly names: readonly string[];
  /** Whether the one name is that of an animation in an atlas. */
  readonly isAnimation: boolean;
  readonly holds: Map<string, AssetHold>;
  /** That of the animation last found, if its file gives one. */
  timing?: Timing;
  /** How many slots show it. */
  users: number;
}

/** How many names are remembered as reported, so that a stream of bad ones cannot leak. */
const MOST_REPORTED = 1000;

/** Finds textures by name: among those that the game has set, then among its assets, which it loads on demand. */
export class TextureNames {
  readonly #registry: PixiRegistry<Texture>;
  readonly #largestSide: number;
  readonly #findAssets: () => AssetsApi | undefined;
  readonly #reported = new Set<string>();
  readonly #faults: { request: TextureRequest; name: string; error: Error }[] = [];
  #assets: AssetsApi | undefined;
  #revision = -1;

  constructor(registry: PixiRegistry<Texture>, largestSide: number, findAssets: () => AssetsApi | undefined) {
    this.#registry = registry;
    this.#largestSide = largestSide;
    this.#findAssets = findAssets;
  }

  /** Whether a name might mean something else than at the last call. */
  hasChanged(): boolean {
    const assets = this.#findAssets();
    const revision = this.#registry.revision + (assets?.revision ?? 0);
    const hasChanged = assets !== this.#assets || revision !== this.#revision;
    this.#assets = assets;
    this.#revision = revision;
    return hasChanged;
  }

  /** The textures of a request, or none unless all are there. */
  find(request: TextureRequest): readonly Texture[] {
    const found = request.names.flatMap<Texture | undefined>((name) => this.#findOne(name, request));
    if (!found.every(isUsable)) return [];
    // WebGL would leave it out in silence, and WebGPU would drop the whole frame.
    const most = this.#largestSide;
    const at = found.findIndex(({ source }) => Math.max(source.pixelWidth, source.pixelHeight) > most);
    if (at < 0) return found;
    const name = request.names[request.isAnimation ? 0 : at];
    this.#faults.push({ request, name, error: tooLarge(name, found[at], most) });
    return [];
  }

  /** Throws what has gone wrong since the last call. Each name is reported once. */
  throwErrors(): void {
    if (this.#faults.length === 0) return;
    const errors: Error[] = [];
    for (const { request, name, error } of this.#faults.splice(0)) {
      // A texture may go in the same frame as its last sprite, which is no fault.
      if (request.users === 0 || this.#reported.has(name) || this.#reported.size >= MOST_REPORTED) continue;
      this.#reported.add(name);
      errors.push(error);
    }
    if (errors.length === 0) return;
    if (errors.length === 1) throw errors[0];
    throw new AggregateError(errors, errors.map(({ message }) => message).join('\n'));
  }

  #findOne(name: string, request: TextureRequest): Texture | readonly Texture[] | undefined {
    const { isAnimation, holds } = request;
    const report = (error: Error): void => void this.#faults.push({ request, name, error });
    const own = isAnimation ? undefined : this.#registry.get(name);
    if (own) return own;
    const assets = this.#findAssets();
    if (!assets?.has(name)) {
      // It may be a frame of an atlas on its way. The end of each load brings another look.
      if (!assets?.isLoading) report(new Error(unknownName(name, isAnimation, assets !== undefined)));
      return undefined;
    }
    const look = () => (isAnimation ? assets.animation(name) : assets.texture(name));
    if (!holds.has(name)) {
      const hold = assets.hold(name);
      holds.set(name, hold);
      const explain = (): Error =>
        hold.errors[0] ??
        (assets.has(name) ? wrongType(name, isAnimation) : new Error(unknownName(name, isAnimation, true)));
      hold.ready.then(() => look() ?? report(explain()), report);
    }
    const found = look();
    request.timing = Array.isArray(found) ? timings.get(found) : undefined;
    // A hold that failed has let go. Something else has loaded the asset since, so it needs a new one.
    if (found && holds.get(name)?.errors.length) {
      holds.get(name)?.release();
      holds.set(name, assets.hold(name));
    }
    return found;
  }
}

const isUsable = (texture: Texture | undefined): texture is Texture =>
  texture !== undefined && !texture.destroyed && !texture.source.destroyed;

function unknownName(name: string, isAnimation: boolean, hasAssets: boolean): string {
  const plugin = hasAssets ? '' : ' The game has no assets() plugin.';
  return isAnimation
    ? `SpriteAnimation names "${name}", but no loaded atlas has that animation; load the atlas first.${plugin}`
    : `A sprite shows "${name}", but no asset, frame of a loaded atlas, RenderTarget or entry of ` +
        `game.render.textures has that name; check the spelling, or load its atlas first.${plugin}`;
}

function tooLarge(name: string, { source }: Texture, most: number): Error {
  return new RangeError(
    `A sprite shows "${name}", whose image is ${source.pixelWidth}×${source.pixelHeight} pixels; this device ` +
      `takes ${most} a side. Shrink the image, or cut it into several.`,
  );
}

function wrongType(name: string, isAnimation: boolean): Error {
  return new Error(
    isAnimation
      ? `SpriteAnimation names "${name}", which is not an animation; name one of an atlas, or list frames.`
      : `A sprite shows "${name}", which is not an image; if it is an atlas, name one of its frames.`,
  );
}
