import type { Texture } from 'pixi.js';
import { Blend, DrawOrder, type Emitter, Layer, Position, WrapArea } from '../../components/index.ts';
import { Local, NO_ENTITY, type Query, type World } from '../../src/index.ts';
import type { AssetHold, AssetsApi } from '../assets/index.ts';
import type { RenderApi } from '../render/index.ts';
import { type MakeShader, ParticleMesh } from './particle-mesh.ts';
import { ParticleRecords } from './particle-records.ts';

/** What batches are drawn with. */
export interface Stage {
  readonly world: World;
  readonly render: RenderApi;
  readonly layers: Query;
  readonly makeShader: MakeShader;
  findAssets(): AssetsApi | undefined;
}

/** The particles of one layer, z, blend mode and texture. A local entity gives them their place in the picture. */
export class Batch {
  readonly records = new ParticleRecords();
  /** When it last had a particle. */
  usedAt = 0;
  readonly #stage: Stage;
  readonly #style: Emitter;
  #entity = NO_ENTITY;
  #mesh: ParticleMesh | undefined;
  #hold: AssetHold | undefined;
  #space: Layer['space'] = 'world';
  #layersRevision = -1;

  constructor(stage: Stage, style: Emitter) {
    this.#stage = stage;
    this.#style = style;
  }

  takes({ layer, z, blend, texture }: Emitter): boolean {
    const own = this.#style;
    return own.z === z && own.layer === layer && own.blend === blend && own.texture === texture;
  }

  /** Readies the batch to be drawn as it is at `time`. Returns the name of its texture if there is none such. */
  show(time: number): string | undefined {
    const { world, render, makeShader } = this.#stage;
    const { layer, z, blend, texture: name } = this.#style;
    const texture = name === '' ? undefined : this.#findTexture(name);
    if (this.#mesh?.texture !== texture || !world.isAlive(this.#entity)) this.#takeDown();
    if (name !== '' && !texture) return this.#stage.findAssets()?.isLoading ? undefined : name;
    if (!this.#mesh) {
      this.#mesh = new ParticleMesh(this.records, texture, makeShader);
      this.#entity = world.spawn(Local(), Position(), DrawOrder({ layer, z }), Blend({ mode: blend }));
      render.attach(this.#entity, this.#mesh.mesh);
    }
    this.#mesh.show(time, this.#isInWorld() ? world.resource(WrapArea) : undefined);
    return undefined;
  }

  destroy(): void {
    this.#takeDown();
    this.records.texture.destroy();
    this.#hold?.release();
  }

  /** Asked of the world, since the renderer has yet to hear of a layer spawned in this frame. */
  #isInWorld(): boolean {
    const { world, layers } = this.#stage;
    if (world.revision(Layer) !== this.#layersRevision) {
      this.#layersRevision = world.revision(Layer);
      const all = [...layers].map((entity) => world.get(entity, Layer));
      this.#space = all.find(({ name }) => name === this.#style.layer)?.space ?? 'world';
    }
    return this.#space === 'world';
  }

  #takeDown(): void {
    this.#mesh?.destroy();
    this.#mesh = undefined;
    this.#stage.world.despawn(this.#entity);
  }

  #findTexture(name: string): Texture | undefined {
    const assets = this.#stage.findAssets();
    let texture = this.#stage.render.textures.get(name);
    if (!texture && assets?.has(name)) {
      if (!this.#hold) {
        this.#hold = assets.hold(name);
        // A failure shows as a missing texture, which is reported.
        this.#hold.ready.catch(() => {});
      }
      texture = assets.texture(name);
    }
    return texture?.destroyed || texture?.source.destroyed ? undefined : texture;
  }
}
