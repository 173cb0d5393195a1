import { type Command, definePlugin, type Plugin, Priority } from '../../src/index.ts';
import { Deck, type Moment } from './deck.ts';
import { Recorder } from './recorder.ts';
import type { ReplayApi } from './replay-api.ts';

/** Options of {@link replay}. */
export interface ReplayOptions {
  /** Whether to record from the first step, without a call of `record`. */
  readonly record?: boolean;
  /** Steps from one check of the hash to the next. By default it is one for every 256 entities. */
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
      const deck = new Deck(game, recorder);
      if (record) recorder.start();

      const filter = (commands: readonly Command[], tick: number): readonly Command[] => {
        if (deck.playback) return deck.playback.feed(tick);
        recorder.write(commands, tick);
        return commands;
      };
      onDestroy(game.intercept(filter, { last: true }));
      onDestroy(() => deck.leave());
      addSystem({ name: 'replay', priority: Priority.INTERACTION, frame: () => deck.playback?.update() });
      keepState<Moment>({
        checkpoint: () => (deck.playback ? { player: deck.playback } : { tape: recorder.tape }),
        rollback: (moment) => deck.restored(moment),
        load: () => deck.restored(),
      });
      return deck;
    },
  });
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    replay: ReplayApi;
  }
}
