import { type Command, definePlugin, type Plugin, Priority } from '../../src/index.ts';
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

/** Records a game as its commands, and plays recordings back. */
export function replay({ record = false, hashEvery }: ReplayOptions = {}): Plugin<'replay', ReplayApi> {
  if (hashEvery !== undefined && !(Number.isSafeInteger(hashEvery) && hashEvery > 0)) {
    throw new RangeError(`hashEvery is ${hashEvery}; it must be a whole number of steps, 1 or more.`);
  }
  return definePlugin({
    name: 'replay',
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
        name: 'replay',
        priority: Priority.INTERACTION,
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
