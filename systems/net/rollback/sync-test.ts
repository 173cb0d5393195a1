import { internalsOf, type Loop } from '../../../src/for-plugins.ts';
import { type Command, type Plugin, type Runtime, SystemError } from '../../../src/index.ts';
import { checkRange } from '../../../src/plugin-kit/index.ts';
import { Corrector, type Moment, takeOverSteps } from './corrector.ts';
import { firstDifference } from './desync.ts';

/** Options of `syncTest`. */
export interface SyncTestOptions {
  /** How many steps each rollback goes back. The default is 2. */
  readonly steps?: number;
}

/** The hash after each system of a step, with the system's name. */
type Trace = readonly (readonly [system: string, hash: string])[];

interface Run {
  readonly before: Moment;
  readonly commands: readonly Command[];
  readonly trace: Trace;
}

/** Runs each step, rolls back, and runs the last few again. */
class SyncTest {
  readonly corrector: Corrector;
  readonly #game: Runtime;
  readonly #loop: Loop;
  readonly #depth: number;
  readonly #blamed = new Set<string>();
  #runs: Run[] = [];
  /** The moment after the latest step, and its hash. */
  #latest: { readonly moment: Moment; readonly hash: string } | undefined;
  #steps = 0;
  #hasWarned = false;

  constructor(game: Runtime, depth: number) {
    this.#game = game;
    this.#loop = internalsOf(game).loop;
    this.#depth = depth;
    this.corrector = new Corrector(game);
  }

  /** Starts again from the present. */
  forget(): void {
    this.#runs = [];
    this.#latest = undefined;
  }

  step(): void {
    const { corrector } = this;
    const commands = this.#loop.takeCommands();
    if (this.#latest && this.#latest.hash !== this.#game.hash()) this.#noteOutsideChange();
    const spare = this.#runs.length >= this.#depth ? this.#runs.shift()?.before : undefined;
    const before = corrector.remember(this.#steps++, spare);
    corrector.ledger.close((this.#runs[0]?.before ?? before).step);
    this.#runs.push({ before, commands, trace: this.#trace(before.step, commands) });
    const after = corrector.remember(this.#steps, this.#latest?.moment);
    this.#latest = { moment: after, hash: this.#game.hash() };
    corrector.correct(this.#runs[0].before, () => this.#rerun(after));
  }

  #rerun(end: Moment): void {
    const { failures } = this.#loop.schedule;
    const runs = this.#runs;
    for (const [index, { before, commands, trace }] of runs.entries()) {
      const thrown = failures.length;
      const again = this.#trace(before.step, commands);
      // The first run has reported what the systems throw.
      failures.length = thrown;
      // A system that ran only once, or is new, is in one trace alone.
      const hashes = new Map(trace);
      const culprit = again.find(
        ([name, hash], at) =>
          hashes.has(name) && hash !== (trace[at]?.[0] === name ? trace[at][1] : hashes.get(name)),
      );
      if (culprit || again.at(-1)?.[1] !== trace.at(-1)?.[1]) {
        this.#blame(culprit?.[0] ?? missingFrom(again, trace), runs[index + 1]?.before ?? end, end);
        return;
      }
    }
  }

  #trace(step: number, commands: readonly Command[]): Trace {
    const { schedule } = this.#loop;
    const trace: [string, string][] = [];
    schedule.afterSystem = (name) => void trace.push([name, this.#game.hash()]);
    this.corrector.step(step, commands);
    schedule.afterSystem = undefined;
    return trace;
  }

  /** `after` is the first run's state after the step that has just differed. The game goes on from that run's `end`. */
  #blame(system: string, after: Moment, end: Moment): void {
    const game = this.#game;
    const { states } = internalsOf(game);
    if (!this.#blamed.has(system)) {
      this.#blamed.add(system);
      const rerun = game.save();
      states.rollback(after.checkpoint);
      const difference = firstDifference(game.save(), rerun, ['the first run', 'the re-run']);
      const cause = new Error(
        `It gave another result after a rollback${difference ? ` (${difference.message})` : ''}. So it uses something ` +
          'outside the world, such as a variable, Math.random, the clock or a Local entity. Keep its state in a component or a resource.',
      );
      this.#loop.schedule.failures.push(new SystemError(system, game.tick - 1, cause));
    }
    states.rollback(end.checkpoint);
    this.forget();
  }

  #noteOutsideChange(): void {
    this.forget();
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    console.warn(
      `syncTest(): the simulation was changed outside a step, before tick ${this.#game.tick}. Online, only this ` +
        'machine would have that change. Send a command, and make the change in a step.',
    );
  }
}

/** The first system that only one of two traces has. */
function missingFrom(one: Trace, other: Trace): string {
  const isIn = (trace: Trace, system: string): boolean => trace.some(([name]) => name === system);
  return [...one, ...other].find(([name]) => !isIn(one, name) || !isIn(other, name))?.[0] ?? 'syncTest';
}

/**
 * Tests offline that a game is fit for `rollback`. It rolls back at every step and runs the last steps again. A
 * system that then gives another result fails with a `SystemError`, once. It makes steps many times as slow.
 *
 * @example
 * ```ts
 * import { createRuntime, defineResource } from 'bolide';
 * import { syncTest } from 'bolide/net';
 *
 * const Score = defineResource('Score', { points: 0 });
 * const game = await createRuntime({ plugins: [syncTest()], onError: (error) => console.log(error.message) });
 *
 * let bonus = 0; // not in the world, so no rollback restores it
 * game.ticker.add({ name: 'score', step: ({ world }) => void (world.resource(Score).points += ++bonus) });
 * game.step(60); // System "score" failed at tick 0: It gave another result after a rollback (Score.points…
 * ```
 */
export function syncTest(options: SyncTestOptions = {}): Plugin<'syncTest', void> {
  const steps = checkRange('syncTest() steps', options.steps ?? 2, 1, 120, 'whole number');
  return {
    name: 'syncTest',
    options,
    setup({ game, keepState, onDestroy }) {
      const test = new SyncTest(game, steps);
      onDestroy(takeOverSteps(game, () => test.step()));
      keepState({ load: () => void (test.corrector.isBusy || test.forget()) });
    },
  };
}
