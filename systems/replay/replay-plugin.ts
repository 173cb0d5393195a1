import { builtIn } from '../../src/for-plugins.ts';
import { type Command, definePlugin, type Plugin } from '../../src/index.ts';
import { checkRange } from '../../src/plugin-kit/index.ts';
import { Recorder } from './recorder.ts';
import type { ReplayApi } from './replay-api.ts';
import { type CheckpointState, ReplayController } from './replay-controller.ts';

/** Options of {@link replay}. */
export interface ReplayOptions {
  /** Whether to record from the first step, without a call of `record`. */
  readonly record?: boolean;
  /** Steps from one check of the hash to the next. By default it grows with the size of the world. */
  readonly hashEvery?: number;
}

/**
 * Records a game as its commands, and plays recordings back.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { replay } from 'bolide/replay';
 *
 * const game = await createRuntime({ plugins: [replay({ record: true })] });
 * game.step(600);
 * const playback = await game.replay.play(await game.replay.export());
 * await playback.seek(300);
 * ```
 */
export function replay({ record, hashEvery }?: ReplayOptions): Plugin<'replay', ReplayApi>;
export function replay(options: ReplayOptions = {}): Plugin<'replay', ReplayApi> {
  const { record = false, hashEvery } = options;
  if (hashEvery !== undefined) checkRange('hashEvery', hashEvery, 1, Infinity, 'whole number');
  return definePlugin({
    name: 'replay',
    options,
    setup({ game, addSystem, keepState, onDestroy }): ReplayApi {
      const recorder = new Recorder(game, hashEvery);
      const controller = new ReplayController(game, recorder);
      if (record) recorder.start();

      const filter = (commands: readonly Command[], tick: number): readonly Command[] => {
        if (controller.playback) return controller.playback.feed(tick);
        recorder.write(commands, tick);
        return commands;
      };
      onDestroy(game.intercept(filter, { last: true }));
      onDestroy(() => controller.leave());
      addSystem({
        ...builtIn('replay'),
        frame: () => controller.playback?.update(),
      });
      keepState<CheckpointState>({
        checkpoint: () =>
          controller.playback ? { player: controller.playback } : { recording: recorder.recording },
        rollback: (moment) => controller.restored(moment),
        load: () => controller.restored(),
      });
      return controller;
    },
  });
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    replay: ReplayApi;
  }
}
