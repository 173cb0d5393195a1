import type { Bounds, Texture } from 'pixi.js';
import { AnimationEnded, Cutout, Position, Sprite, SpriteAnimation } from '../../../components/index.ts';
import { builtIn } from '../../../src/for-plugins.ts';
import type { AnyComponent, PluginContext, Query, World } from '../../../src/index.ts';
import { type ComponentStore, storeOf } from '../../../src/plugin-kit/index.ts';
import type { AssetsApi } from '../../assets/index.ts';
import type { Pipeline, SlotTable } from '../pipelines/pipeline.ts';
import type { PixiRegistry } from '../registry.ts';
import { type Clip, Clips } from './clips.ts';
import { Cutouts } from './cutouts.ts';
import { type Frame, Frames } from './frames.ts';
import { advanced, advancedInTime, frameAt } from './playhead.ts';
import { spriteGlsl } from './sprite-glsl.ts';
import { reachOf, rectangleOf, SpriteRecords } from './sprite-records.ts';
import { TextureNames } from './texture-names.ts';
import { UNITS } from './texture-units.ts';

/** A clip's key is the id in a column, times three, plus one of these for the column. */
const [TEXTURE, NAME, FRAMES] = [0, 1, 2];

type AnimationColumns = { readonly name: ArrayLike<number>; readonly frames: ArrayLike<number> };

const animationKey = ({ name, frames }: AnimationColumns, slot: number): number =>
  name[slot] === 0 ? frames[slot] * 3 + FRAMES : name[slot] * 3 + NAME;

/** A tag that says how often it repeats ends then, whatever the component's `loop`. */
const isLooping = (clip: Clip | undefined, loop: number): boolean => loop === 1 && !clip?.timing?.ends;

/** The pipeline that draws sprites, still or animated. */
export class SpritePipeline implements Pipeline {
  readonly #world: World;
  readonly #records = new SpriteRecords();
  readonly #frames = new Frames();
  readonly #clips: Clips;
  readonly #cutouts: Cutouts;
  readonly #animated: Query;
  readonly #sprite: ComponentStore<typeof Sprite.fields>;
  readonly #animation: ComponentStore<typeof SpriteAnimation.fields>;
  /** By slot, the clip that it shows and which of its frames. */
  readonly #clipAt: (Clip | undefined)[] = [];
  readonly #frameAt: (Frame | undefined)[] = [];
  #table: SlotTable | undefined;
  readonly name = 'sprite';
  readonly components = [Sprite];
  readonly dependencies: readonly (AnyComponent | Query)[];
  readonly needsRenderable = false;
  readonly texturesPerBatch = UNITS.length;
  readonly glsl = spriteGlsl;
  readonly wgsl = async () => (await import('./sprite-wgsl.ts')).spriteWgsl;
  readonly resources = {
    uSprites: this.#records.texture.source,
    uSpriteCorners: this.#frames.corners.source,
    ...this.#frames.units.blank,
  };

  /** Make it before adding the system that draws, so that animations advance first. */
  constructor(context: PluginContext, textures: PixiRegistry<Texture>, largestSide: number) {
    const names = new TextureNames(textures, largestSide, () => context.findPlugin<AssetsApi>('assets'));
    this.#world = context.world;
    this.#clips = new Clips(names, this.#frames);
    this.#animated = context.world.query(SpriteAnimation, Position, Sprite);
    this.dependencies = [this.#animated, Cutout];
    this.#cutouts = new Cutouts(context.world, this.#frames);
    this.#sprite = storeOf(context.world, Sprite);
    this.#animation = storeOf(context.world, SpriteAnimation);
    // Assets may be taken down before drawing is, and Pixi warns of a texture destroyed while a shader has it.
    context.signal.addEventListener('abort', () => this.#clips.destroy());
    context.addSystem({
      ...builtIn('render.animation'),
      frame: ({ dt }) => {
        if (this.#animated.size > 0) this.#animate(dt);
      },
    });
    context.addSystem({
      ...builtIn('render.textures'),
      frame: () => {
        this.#clips.sweep();
        names.throwErrors();
      },
    });
  }

  /** Whether a sprite has shown a part of an image, such as a frame of an atlas. */
  get showsParts(): boolean {
    return this.#frames.hasParts;
  }

  /** Looks names up again if textures have come, gone or changed. Returns whether the records must be rewritten. */
  refreshTextures(): boolean {
    return this.#clips.refresh();
  }

  update(slots: Readonly<Int32Array>, count: number, table: SlotTable): void {
    const world = this.#world;
    const { turns, radii } = table;
    const sprite = this.#sprite.columns;
    const animation = this.#animation.columns;
    this.#table = table;
    this.#records.texture.reserve(world.extent);
    while (this.#clipAt.length < world.extent) {
      this.#clipAt.push(undefined);
      this.#frameAt.push(undefined);
    }
    for (let i = 0; i < count; i++) {
      const slot = slots[i];
      const plays = this.#animation.has(slot);
      const clip = plays ? this.#clip(slot, animationKey(animation, slot)) : undefined;
      const { frames } = this.#show(
        slot,
        clip?.names.length ? clip : this.#clip(slot, sprite.texture[slot] * 3 + TEXTURE),
      );
      const at = plays
        ? frameAt(animation.playhead[slot], frames.length, isLooping(clip, animation.loop[slot]))
        : 0;
      const frame = frames.length > 0 ? frames[at] : undefined;
      const cutout = frame && this.#cutouts.update(slot, frame, sprite);
      const shows =
        frame !== undefined && this.#records.write(slot, frame, turns[slot], sprite, cutout?.first);
      this.#frameAt[slot] = frame;
      table.setQuads(slot, shows ? (cutout?.count ?? 1) : 0, shows ? frame.sourceId : 0);
      radii[slot] = shows ? (cutout?.reach ?? reachOf(slot, frames, sprite)) : 0;
    }
    this.#records.texture.upload();
    this.#frames.corners.upload();
  }

  bindTextures(ids: readonly number[], resources: Record<string, unknown>): void {
    this.#frames.units.bind(ids, resources);
  }

  /** Leaves `out` as it is unless the slot had a frame when last drawn. */
  localBounds(slot: number, out: Bounds): void {
    const frame = this.#frameAt[slot];
    if (frame && this.#cutouts.has(slot)) this.#cutouts.bounds(slot, out);
    else if (frame) rectangleOf(slot, frame, this.#sprite.columns, out);
  }

  release(slot: number): void {
    const clip = this.#clipAt[slot];
    if (clip) this.#clips.leave(clip);
    this.#cutouts.release(slot);
    this.#clipAt[slot] = this.#frameAt[slot] = undefined;
  }

  destroy(): void {
    this.#frames.units.forgetShaders();
    this.#clips.destroy();
    this.#records.texture.destroy();
    this.#frames.corners.destroy();
  }

  #clip(slot: number, key: number): Clip {
    const shown = this.#clipAt[slot];
    const known = shown?.key === key ? shown : this.#clips.get(key);
    if (known) return known;
    const entity = this.#world.entityAt(slot);
    if (key % 3 === TEXTURE) {
      const { texture } = this.#world.get(entity, Sprite);
      return this.#clips.add(key, texture === '' ? [] : [texture], false);
    }
    const { name, frames } = this.#world.get(entity, SpriteAnimation);
    return this.#clips.add(key, name === '' ? frames : [name], name !== '');
  }

  #show(slot: number, clip: Clip): Clip {
    if (this.#clipAt[slot] === clip) return clip;
    this.release(slot);
    this.#clipAt[slot] = clip;
    clip.users++;
    return clip;
  }

  /**
   * Advances every playhead. A step to another frame of the same image is written straight into the record.
   * Anything more is left to `update`, by marking the `Sprite` as written.
   */
  #animate(dt: number): void {
    const world = this.#world;
    const { slots } = this.#animated;
    const sprite = this.#sprite.columns;
    const animation = this.#animation.columns;
    const { playhead, rate, loop } = animation;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      const clip = this.#clipAt[slot];
      if (clip?.key !== animationKey(animation, slot)) {
        this.#sprite.markChanged(slot);
        continue;
      }
      const { length } = clip.frames;
      if (length === 0) continue;
      const loops = isLooping(clip, loop[slot]);
      const before = playhead[slot];
      const step = rate[slot] * dt;
      const after = clip.timing
        ? advancedInTime(before, step, clip.timing.starts, loops)
        : advanced(before, step, length, loops);
      playhead[slot] = after;
      if (after !== before) this.#animation.markChanged(slot);
      if (!loops && after !== before && after === (rate[slot] < 0 ? 0 : length)) {
        world.emit(AnimationEnded, { entity: world.entityAt(slot) });
      }
      const frame = clip.frames[frameAt(after, length, loops)];
      if (frame === this.#frameAt[slot]) continue;
      this.#frameAt[slot] = frame;
      if (frame.sourceId !== this.#table?.textures[slot] || this.#cutouts.has(slot))
        this.#sprite.markChanged(slot);
      else this.#records.write(slot, frame, this.#table.turns[slot], sprite);
    }
    this.#records.texture.upload();
  }
}
