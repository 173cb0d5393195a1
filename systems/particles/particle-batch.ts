import type { Texture } from 'pixi.js';
import { Blend, DrawOrder, type Emitter, Position } from '../../components/index.ts';
import { type Entity, Local, type World } from '../../src/index.ts';
import type { AssetHold, AssetsApi } from '../assets/index.ts';
import { QuadMesh, type QuadShader, type RenderApi } from '../render/index.ts';
import { particleMeshOptions } from './particle-mesh.ts';
import { ParticleRecords } from './particle-records.ts';

/** What batches are drawn with. */
export interface BatchContext {
  readonly world: World;
  readonly render: RenderApi;
  /** Loaded only on WebGPU. */
  readonly particleWgsl: ((isTextured: boolean) => QuadShader) | undefined;
  findAssets(): AssetsApi | undefined;
}

/** The particles of one layer, z, blend mode, texture and scene. A `Local` entity gives them their place in the order. */
export class ParticleBatch {
  readonly records = new ParticleRecords();
  /** Aborts when the scene that owns these particles leaves. */
  readonly scene: AbortSignal | undefined;
  entity: Entity;
  /** When it last had a particle. */
  usedAt = 0;
  readonly #context: BatchContext;
  readonly #style: Emitter;
  #mesh: QuadMesh | undefined;
  #texture: Texture | undefined;
  #hold: AssetHold | undefined;

  constructor(context: BatchContext, style: Emitter, scene: AbortSignal | undefined) {
    this.#context = context;
    this.#style = style;
    this.scene = scene;
    this.entity = this.#spawn();
  }

  accepts({ layer, z, blend, texture }: Emitter, scene: AbortSignal | undefined): boolean {
    const own = this.#style;
    return (
      own.z === z &&
      own.layer === layer &&
      own.blend === blend &&
      own.texture === texture &&
      this.scene === scene
    );
  }

  /** Readies the batch to be drawn as it is at `time`. Returns the name of its texture if no texture has that name. */
  show(time: number): string | undefined {
    const { world, render, particleWgsl } = this.#context;
    const name = this.#style.texture;
    const texture = name === '' ? undefined : this.#findTexture(name);
    // A game may despawn everything.
    const isDead = !world.isAlive(this.entity);
    if (isDead) this.entity = this.#spawn();
    if (isDead || texture !== this.#texture) {
      this.#mesh?.destroy();
      this.#mesh = undefined;
      this.#texture = texture;
    }
    if (name !== '' && !texture) return this.#context.findAssets()?.isLoading ? undefined : name;
    this.#mesh ??= new QuadMesh(
      render,
      this.entity,
      particleMeshOptions(this.records.texture, texture, particleWgsl),
    );
    this.#mesh.count = this.records.length;
    this.#mesh.uniforms.uTime = time - this.records.epoch;
    return undefined;
  }

  destroy(): void {
    this.#mesh?.destroy();
    this.#context.world.despawn(this.entity);
    this.records.texture.destroy();
    this.#hold?.release();
  }

  #spawn(): Entity {
    const { layer, z, blend } = this.#style;
    return this.#context.world.spawn(Local(), Position(), DrawOrder({ layer, z }), Blend({ mode: blend }));
  }

  #findTexture(name: string): Texture | undefined {
    const assets = this.#context.findAssets();
    let texture = this.#context.render.textures.get(name);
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
