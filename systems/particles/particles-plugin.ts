import { RendererType } from 'pixi.js';
import { Origin } from '../../components/index.ts';
import { builtIn, stateOf } from '../../src/for-plugins.ts';
import type { Entity, Plugin, PluginContext } from '../../src/index.ts';
import { checkRange, ProblemReporter } from '../../src/plugin-kit/index.ts';
import type { AssetsApi } from '../assets/index.ts';
import type { RenderApi } from '../render/index.ts';
import { cancelBursts, startBursts } from './bursts.ts';
import { Emitters } from './emitters.ts';
import { ParticlePool } from './particle-pool.ts';

const HIGHEST_MAX = 500_000;

/** How many particles there may be. */
export interface ParticlesOptions {
  /** The most that are alive at once, up to 500,000. Births thin out over the last quarter. Default: 20,000. */
  max?: number;
  /** The first value of `game.particles.density`. Default: 1. */
  density?: number;
}

/** What `game.particles` offers. */
export interface ParticlesApi {
  /** The share of particles that are born, from 0 to 1. Lower it when frames run slow, or for reduced motion. */
  density: number;
  /** How many are alive. */
  readonly count: number;
  /** Ends every particle now. Emitters go on. */
  clear(): void;
}

/**
 * Draws the particles of each `Emitter` and `burst`, on game time. It comes after `render()` in `plugins`.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { burst, Emitter, Position } from 'bolide/components';
 * import { particles } from 'bolide/particles';
 * import { render } from 'bolide/render';
 *
 * const game = await createRuntime({ plugins: [render(), particles()] });
 * game.world.spawn(Position({ x: 400, y: 300 }), Emitter({ rate: 200, color: 0xffb45e }));
 * burst(game.world, { x: 200, y: 200 }, { count: 80, shape: 'streak' });
 * game.start();
 * ```
 */
export function particles(options: ParticlesOptions = {}): Plugin<'particles', ParticlesApi> {
  return { name: 'particles', options, setup: (context) => setUp(context, options) };
}

async function setUp(
  context: PluginContext,
  { max = 20_000, density = 1 }: ParticlesOptions,
): Promise<ParticlesApi> {
  const { game, world, addSystem } = context;
  checkRange('particles() max', max, 1, HIGHEST_MAX, 'whole number');
  const render = context.requirePlugin<RenderApi>('render');
  const isWebGpu = render.renderer.type === RendererType.WEBGPU;
  const particleWgsl = isWebGpu ? (await import('./particle-wgsl.ts')).particleWgsl : undefined;
  const findAssets = (): AssetsApi | undefined => context.findPlugin('assets');
  const pool = new ParticlePool({ world, render, particleWgsl, findAssets }, max);
  const emitters = new Emitters(world, pool);
  const problems = new ProblemReporter();
  pool.density = checkedDensity(density);
  context.onDestroy(() => pool.destroy());
  const clear = (): void => {
    pool.clear();
    cancelBursts(world);
  };
  const origin = { ...world.resource(Origin) };
  const followOrigin = (): void => {
    const { x, y } = world.resource(Origin);
    if (x !== origin.x || y !== origin.y) shiftWorld(origin.x - x, origin.y - y);
    origin.x = x;
    origin.y = y;
  };
  const shiftWorld = (x: number, y: number): void => {
    const isInWorld = (entity: Entity): boolean => render.layerOf(entity).space === 'world';
    for (const { entity, records } of pool.batches) if (isInWorld(entity)) records.shift(x, y);
    for (const [entity, state] of emitters.states) {
      if (isInWorld(entity)) Object.assign(state, { x: state.x + x, y: state.y + y });
    }
  };
  const { phase } = stateOf(world);
  context.keepState({
    load() {
      if (phase.isCorrecting) return;
      clear();
      Object.assign(origin, world.resource(Origin));
      emitters.states.clear();
    },
  });

  // Game time at the last two steps. Frames show a moment between them, as they do for entities.
  let older = 0;
  let newer = 0;
  let shown = 0;
  addSystem({
    ...builtIn('particles.emit'),
    step({ dt }) {
      if (phase.isCorrecting) return;
      older = newer;
      newer += dt;
      followOrigin();
      pool.dropLeftScenes();
      pool.expire(older);
      if (game.isRerunning) emitters.states.clear();
      else emitters.step(newer, dt);
    },
  });
  addSystem({
    ...builtIn('particles'),
    frame({ alpha }) {
      shown = Math.max(shown, older + (newer - older) * alpha);
      pool.dropLeftScenes();
      startBursts(world, pool, shown, problems);
      pool.show(shown, problems);
      problems.throwNew();
    },
  });

  return {
    get density() {
      return pool.density;
    },
    set density(value) {
      pool.density = checkedDensity(value);
    },
    get count() {
      return pool.count;
    },
    clear,
  };
}

const checkedDensity = (density: number): number => checkRange("The particles' density", density, 0, 1);

declare module '../../src/index.ts' {
  interface KnownPlugins {
    particles: ParticlesApi;
  }
}
