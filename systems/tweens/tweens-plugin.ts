import { LocalTweenEnded, TweenEnded } from '../../components/index.ts';
import { builtIn } from '../../src/for-plugins.ts';
import { Local, type Plugin, type Query, type World } from '../../src/index.ts';
import { ProblemReporter } from '../../src/plugin-kit/index.ts';
import type { ScenesApi } from '../scenes/index.ts';
import { advance, type Ended } from './advance.ts';
import { CosmeticTweens, RealTimeTweens, Tweens } from './tween-components.ts';

/** Keeps a tween that has ended on its entity, with no field left to write. It ends again at its next update. */
function postponeEnd(world: World, { entity, List, tween }: Ended): void {
  const { list } = world.has(entity, List) ? world.get(entity, List) : { list: [] };
  const empty = { ...tween, from: {}, to: {}, start: 0, seconds: 0, delay: 0, repeat: 0 };
  world.add(entity, List({ list: [empty, ...list] }));
}

/** Plays the tweens that `tween` starts. */
export function tweens(): Plugin<'tweens', void> {
  return {
    name: 'tweens',
    setup({ game, world, ticker, addSystem, findPlugin }) {
      const playing = world.query(Tweens);
      const cosmetic = world.query(CosmeticTweens);
      const sharedCosmetic = world.query({ all: [CosmeticTweens], none: [Local] });
      const realTime = world.query(RealTimeTweens);
      const problems = new ProblemReporter();
      const ended: Ended[] = [];
      const results = { ended, problems };

      const run = ({ slots }: Query, List: typeof Tweens, passed: number, rate: number): void => {
        for (const slot of slots) advance(world, world.entityAt(slot), List, passed, rate, results);
      };
      const emitEnds = (): void => {
        if (ended.length === 0) return;
        for (const each of ended.splice(0)) {
          const { entity, List, tween } = each;
          // The systems of a paused scene would miss the event.
          if (findPlugin<ScenesApi>('scenes')?.isPaused(entity)) postponeEnd(world, each);
          else world.emit(List === Tweens ? TweenEnded : LocalTweenEnded, { entity, name: tween.name });
        }
      };

      addSystem({
        ...builtIn('tweens'),
        step() {
          run(playing, Tweens, 1, ticker.stepRate);
          // A rollback leaves Local entities alone, so they have lived through these steps already.
          run(game.isRerunning ? sharedCosmetic : cosmetic, CosmeticTweens, 1, ticker.stepRate);
          problems.throwNew();
        },
        frame({ realDt }) {
          run(realTime, RealTimeTweens, Math.min(realDt, ticker.maxCatchUp), 1);
          emitEnds();
          problems.throwNew();
        },
      });
      // Late, when it is known whether this step opens an overlay.
      addSystem({ ...builtIn('tweens.end'), step: emitEnds });
    },
  };
}
