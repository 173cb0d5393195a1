import { builtIn, checkPositive } from '../../src/for-plugins.ts';
import { type Checkpoint, definePlugin, type Plugin, type Runtime } from '../../src/index.ts';
import type { ReplayApi } from './replay-api.ts';

/** Options of {@link rewind}. */
export interface RewindOptions {
  /** How far back the game can go. The default is 10. */
  readonly seconds?: number;
  /** Steps from one checkpoint to the next. The default is 4; more take less memory and look coarser. */
  readonly every?: number;
  /** Game seconds undone in each real second while `active`. The default is 2. */
  readonly speed?: number;
}

/** `game.rewind`. It does nothing while a replay plays. */
export interface RewindApi {
  /** While true, the game runs backwards as far as it can, and waits there. Set it while a key is held. */
  active: boolean;
  /** How far back the game can go from here. */
  readonly seconds: number;
  /** Goes back at once: to the latest checkpoint that is at least this old, or else the oldest. */
  back(seconds: number): void;
}

/** The recent checkpoints of a game, oldest first. */
class CheckpointRing {
  /** Replaced at each load. Checkpoints from another epoch are not this game's past. */
  epoch: object = {};
  readonly #game: Runtime;
  #points: Checkpoint[] = [];
  #pointsEpoch = this.epoch;

  constructor(game: Runtime) {
    this.#game = game;
  }

  /** Reading it drops whatever a load or a rollback has undone. */
  get points(): Checkpoint[] {
    if (this.#pointsEpoch !== this.epoch) this.#points = [];
    this.#pointsEpoch = this.epoch;
    while ((this.#points.at(-1)?.tick ?? -1) > this.#game.tick) this.#points.pop();
    return this.#points;
  }
}

/** Keeps a bounded ring of checkpoints, so that a player can hold a key to wind the game back. */
// biome-ignore format: the released signature, as public-interface.txt prints it
export function rewind({ seconds, every, speed, }?: RewindOptions): Plugin<'rewind', RewindApi>;
export function rewind(options: RewindOptions = {}): Plugin<'rewind', RewindApi> {
  const { seconds = 10, every = 4, speed = 2 } = options;
  for (const [name, value] of Object.entries({ seconds, every, speed })) {
    checkPositive(`The rewind option ${name}`, value);
  }
  return definePlugin({
    name: 'rewind',
    options,
    setup({ game, ticker, addSystem, findPlugin, keepState, onDestroy }): RewindApi {
      const ring = new CheckpointRing(game);
      const capacity = Math.ceil((seconds * ticker.stepRate) / every) + 1;
      const isLive = (): boolean => !findPlugin<ReplayApi>('replay')?.playback;
      let isActive = false;
      /** While active: the tick that is due, with its fraction, and whether the ticker was paused before. */
      let rewinding: { tick: number; readonly paused: boolean } | undefined;

      const goTo = (point: Checkpoint | undefined): void => {
        if (point && point.tick < game.tick) game.rollback(point);
      };
      const release = (): void => {
        isActive = false;
        // While a replay has the clock, it is handed back by the first live frame.
        if (!rewinding || !isLive()) return;
        ticker.paused = rewinding.paused;
        rewinding = undefined;
      };
      const remember = (tick: number): void => {
        const { points } = ring;
        if (tick - (points.at(-1)?.tick ?? -every) < every) return;
        points.push(game.checkpoint(points.length < capacity ? undefined : points.shift()));
      };

      onDestroy(release);
      onDestroy(
        game.intercept(
          (commands, tick) => {
            if (isLive()) remember(tick);
            return commands;
          },
          { first: true },
        ),
      );
      keepState({
        checkpoint: () => ring.epoch,
        rollback(epoch) {
          ring.epoch = epoch;
        },
        load() {
          ring.epoch = {};
        },
      });
      addSystem({
        ...builtIn('rewind'),
        frame({ realDt }) {
          if (!isActive) release();
          if (!rewinding || !isLive()) return;
          const due = rewinding.tick - Math.min(realDt, ticker.maxCatchUp) * speed * ticker.stepRate;
          rewinding.tick = Math.min(due, game.tick);
          goTo(ring.points.find(({ tick }) => tick >= due));
        },
      });

      return {
        get active() {
          return isActive;
        },
        set active(active) {
          if (!active) release();
          else if (isLive()) {
            isActive = true;
            rewinding ??= { tick: game.tick, paused: ticker.paused };
            ticker.paused = true;
          }
        },
        get seconds() {
          return isLive() ? (game.tick - (ring.points[0]?.tick ?? game.tick)) / ticker.stepRate : 0;
        },
        back(span) {
          if (!(span >= 0)) throw new RangeError(`game.rewind.back got ${span}; pass seconds, 0 or more.`);
          if (!isLive()) return;
          const due = game.tick - Math.round(span * ticker.stepRate);
          goTo(ring.points.findLast(({ tick }) => tick <= due) ?? ring.points[0]);
        },
      };
    },
  });
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    rewind: RewindApi;
  }
}
