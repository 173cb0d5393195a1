import { builtIn, stateOf } from '../../src/for-plugins.ts';
import type { Plugin, PluginContext } from '../../src/index.ts';
import type { RenderApi } from '../render/index.ts';
import { DrawnPoint } from './drawn-point.ts';
import { lineStrips } from './line-strips.ts';
import { StripBatches } from './strip-batches.ts';
import { TrailStrips } from './trail-strips.ts';

/** If more game time than this passes between two frames unseen, as in a hidden tab online, the way taken is unknown. */
const MOST_UNSEEN_SECONDS = 0.5;

/**
 * Draws each `Line` and `Trail`. It comes after `render()` in `plugins`.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Line } from 'bolide/components';
 * import { lines } from 'bolide/lines';
 * import { render } from 'bolide/render';
 *
 * const game = await createRuntime({ plugins: [render(), lines()] });
 * game.world.spawn(Line({ fromX: 100, fromY: 100, toX: 400, toY: 250, color: 0x5ef2ff }));
 * game.start();
 * ```
 */
export function lines(): Plugin<'lines', void> {
  return { name: 'lines', setup: setUp };
}

function setUp({ game, world, requirePlugin, addSystem, keepState, onDestroy }: PluginContext): void {
  const render = requirePlugin<RenderApi>('render');
  const batches = new StripBatches(world, render);
  onDestroy(() => batches.destroy());
  const point = new DrawnPoint(world, render);
  const straight = lineStrips(world, batches, point);
  const trails = new TrailStrips(world, batches, point);
  let shownTick = game.tick;

  // Online play rolls back in most frames and loads at each join, and then catches up. That loses no trails.
  const { phase } = stateOf(world);
  keepState({
    load: () => void (phase.isCorrecting || trails.clear()),
    checkpoint: () => undefined,
    rollback: () => {},
  });
  addSystem({
    ...builtIn('lines'),
    frame({ dt }) {
      const steps = game.tick - shownTick;
      shownTick = game.tick;
      if (steps < 0 || steps / game.ticker.stepRate > dt + MOST_UNSEEN_SECONDS) trails.clear();
      straight.sync();
      trails.update(dt, render.poses.snapDistance * Math.max(1, steps));
      batches.update();
    },
  });
}
