import { Local, type Plugin, Priority, type Query } from '../../src/index.ts';
import { advance } from './advance.ts';
import { CosmeticTweens, RealTimeTweens, Tweens } from './tween-components.ts';

/** After the game's systems, and before motion and physics, which so see this step's values. */
const PRIORITY = Priority.LOW + 1;

/** Plays the tweens that `tween` starts. */
export function tweens(): Plugin<'tweens', void> {
  return {
    name: 'tweens',
    setup({ game, world, ticker, addSystem }) {
      const playing = world.query(Tweens);
      const cosmetic = world.query(CosmeticTweens);
      const sharedCosmetic = world.query({ all: [CosmeticTweens], none: [Local] });
      const realTime = world.query(RealTimeTweens);
      const errors: unknown[] = [];

      const run = ({ slots }: Query, List: typeof Tweens, passed: number, rate: number): void => {
        for (const slot of slots) advance(world, world.entityAt(slot), List, passed, rate, errors);
      };
      const report = (): void => {
        if (errors.length > 0) throw errors.splice(0)[0];
      };

      addSystem({
        name: 'tweens',
        priority: PRIORITY,
        step() {
          run(playing, Tweens, 1, ticker.stepRate);
          // A rollback leaves Local entities alone, so they have lived through these steps already.
          run(game.isRerunning ? sharedCosmetic : cosmetic, CosmeticTweens, 1, ticker.stepRate);
          report();
        },
        frame({ realDt }) {
          run(realTime, RealTimeTweens, Math.min(realDt, ticker.maxCatchUp), 1);
          report();
        },
      });
    },
  };
}
