import type { Runtime } from 'bolide';
import type { Engine } from 'bolide/physics';
import type { Check, Setting, Target } from './subject.ts';

/** What a benchmark's `create` is asked to build. */
export interface BenchmarkSetting extends Setting {
  /** The one of `engines` whose turn it is. */
  readonly engine: Engine;
}

/** A scene of your own, for `bolide bench`. */
export interface BenchmarkDefinition<Game extends Runtime = Runtime> {
  /** Follows the count: "bouncing balls". Default: "entities". */
  description?: string;
  /** The sizes to run it at. Default: 1,000. */
  counts?: number[];
  /** The physics engines to run it on, a row for each. */
  engines?: Engine[];
  /** Makes and fills the game, without starting it. In a browser, a game with no `render()` is given one. */
  create(setting: BenchmarkSetting): Game | Promise<Game>;
  /** False keeps the game undrawn in a browser. */
  draw?: boolean;
  /** Shows that the work was done. Default: the pixels lit, or in an undrawn game, the entities that moved. */
  check?(game: Game, setting: BenchmarkSetting): Check;
  /** How far a check may lie from what is expected, as a fraction. Default: 0.1. */
  tolerance?: number;
  /** Fresh pages or processes for each row. Default: 3. */
  runs?: number;
  /** Frames run before timing. Default: 60. */
  warmUp?: number;
  /** Frames timed in each run. Default: 100. */
  frames?: number;
  /** One that names no subject holds for every engine. */
  targets?: Target[];
  /** The milliseconds that a frame may take before it counts as over budget. Default: 1/60 s. */
  budget?: number;
  /** With a replay: the game's own figures at the end of the match, such as `{ score }`, to set side by side. */
  measures?(game: Game): Record<string, number>;
  /** With a replay: how far apart, in pixels, an entity must be on two engines for them to have parted. Default: 5. */
  distance?: number;
}
