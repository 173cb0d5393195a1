import { Layer } from '../../components/index.ts';
import { type Plugin, type PluginContext, Priority } from '../../src/index.ts';
import type { AssetsApi } from '../assets/index.ts';
import type { RenderApi } from '../render/index.ts';
import { cancelBursts, startBursts } from './bursts.ts';
import { Emitters } from './emitters.ts';
import { particleShaders } from './particle-mesh.ts';
import { Pool } from './pool.ts';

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

/** Draws the particles of each `Emitter` and `burst`, on game time. It comes after `render()` in `plugins`. */
export function particles(options: ParticlesOptions = {}): Plugin<'particles', ParticlesApi> {
  return { name: 'particles', setup: (context) => setUp(context, options) };
}

async function setUp(
  context: PluginContext,
  { max = 20_000, density = 1 }: ParticlesOptions,
): Promise<ParticlesApi> {
  const { game, world, addSystem } = context;
  if (!(Number.isInteger(max) && max >= 1 && max <= HIGHEST_MAX)) {
    throw new RangeError(`particles() max is ${max}; it must be a whole number from 1 to ${HIGHEST_MAX}.`);
  }
  const render = context.requirePlugin<RenderApi>('render');
  const makeShader = await particleShaders(render.renderer);
  const findAssets = (): AssetsApi | undefined => context.findPlugin('assets');
  const pool = new Pool({ world, render, layers: world.query(Layer), makeShader, findAssets }, max);
  const emitters = new Emitters(world, pool);
  pool.density = checkedDensity(density);
  context.onDestroy(() => pool.destroy());
  const clear = (): void => {
    pool.clear();
    cancelBursts(world);
  };
  context.keepState({
    load() {
      clear();
      emitters.forget();
    },
  });

  // Game time at the last two steps. Frames show a moment between them, as they do for entities.
  let older = 0;
  let newer = 0;
  let shown = 0;
  addSystem({
    name: 'particles.emit',
    priority: Number.NEGATIVE_INFINITY,
    step({ dt }) {
      older = newer;
      newer += dt;
      pool.expire(older);
      if (game.isRerunning) emitters.forget();
      else emitters.step(newer, dt);
    },
  });
  addSystem({
    name: 'particles',
    priority: Priority.UTILITY + 1,
    frame({ alpha }) {
      shown = Math.max(shown, older + (newer - older) * alpha);
      try {
        startBursts(world, pool, shown);
      } finally {
        pool.show(shown);
      }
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

function checkedDensity(density: number): number {
  if (density >= 0 && density <= 1) return density;
  throw new RangeError(`The particles' density is ${density}; it must be from 0 to 1.`);
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    particles: ParticlesApi;
  }
}
