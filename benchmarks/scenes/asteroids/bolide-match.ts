import { createRuntime, type Plugin } from 'bolide';
import { box2d } from 'bolide/physics/box2d';
import { render } from 'bolide/render';
import { replay } from 'bolide/replay';
import { botCommand, FIELD, Match, simulation } from '../../../examples/asteroids/sim/index.ts';
import { field } from '../../../examples/asteroids/view/field/index.ts';
import { framesOf } from '../../drifting/bolide.ts';
import { withoutDrawing } from '../../harness/draw-calls.ts';
import type { Subject } from '../../harness/subject.ts';
import { webglTrial } from '../../harness/webgl-trial.ts';

/** Asteroids, with or without `checks()`. Both must reach the same score. */
export function match(...plugins: Plugin<'checks', void>[]): Subject {
  return async ({ seed, count }) => {
    const game = await createRuntime({
      seed,
      plugins: [
        ...plugins,
        ...simulation({ engine: box2d() }),
        // Few pixels, because only the main thread is of interest.
        render({ ...FIELD, resolution: 0.25 }),
        ...field({ reducedMotion: false, muted: true }),
        replay({ record: true }),
      ],
    });
    game.intercept((commands) => [...commands, botCommand(game.world)]);
    const frame = framesOf(game);
    withoutDrawing(() => {
      while (game.tick < count) frame();
    });
    const check = () => ({ label: 'score', value: game.world.resource(Match).score });
    return { ...webglTrial(game.render.canvas, frame), check, game };
  };
}
