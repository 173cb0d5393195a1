import type { Runtime } from 'bolide';
import type { PhysicsApi } from 'bolide/physics';
import { measureAllocation } from './allocation.ts';
import { watchDrawCalls, withoutDrawing } from './draw-calls.ts';
import { type Heap, watchMemory } from './heap.ts';
import type { Job } from './job.ts';
import { median } from './statistics.ts';
import type { Check, Run, Subject, Trial } from './subject.ts';
import { SystemTimes } from './system-times.ts';

const MAX_REHEARSAL_MS = 1500;

/** A recorded match is long, so its allocation is measured over this many of its first frames. */
const MAX_PROBED_FRAMES = 600;

/** What the page or process lends to a measurement. */
export interface Instruments {
  /** Without it, allocation and memory are left out. */
  heap?: Heap;
  /** Lets another build run one frame, and resolves when it is this one's turn again. */
  takeTurn?(): Promise<void>;
}

/**
 * Builds a subject's scene and measures it. It wraps some globals and tidies nothing up, so give it a page of its
 * own.
 */
export async function measure(subject: Subject, job: Job, instruments: Instruments = {}): Promise<Run> {
  const { heap } = instruments;
  const { count, seed, width, height } = job;
  const drawCalls = watchDrawCalls();
  const alive = heap && job.probe ? watchMemory(heap) : undefined;
  const empty = (await alive?.()) ?? 0;

  await instruments.takeTurn?.();
  const start = performance.now();
  const trial = await subject({ count, seed, width, height });
  const setUp = performance.now() - start;
  trial.guard?.();
  // The garbage of the set-up is no cost of the frames.
  heap?.collect();

  withoutDrawing(() => rehearse(trial, job));
  const run = await timeFrames(trial, job, instruments, drawCalls);
  if (heap && alive) {
    trial.restart?.();
    const frames = trial.restart ? Math.min(job.frames, MAX_PROBED_FRAMES) : job.frames;
    run.allocated = measureAllocation(trial, heap, { ...job, frames });
    run.memory = Math.max(0, (await alive()) - empty);
  }
  // Reading the trial last keeps it alive while memory is counted.
  return { ...run, setUp, facts: { ...engineFacts(trial.game), ...trial.facts } };
}

function rehearse(trial: Trial, { rehearsal = 0 }: Job): void {
  const deadline = performance.now() + MAX_REHEARSAL_MS;
  for (let frame = 0; frame < rehearsal && performance.now() < deadline; frame++) {
    trial.frame();
    trial.finish?.();
  }
}

/** Lets the host's own tasks run. A recorded match has too many frames to wait for a timer after each. */
function pause({ restart }: Trial): Promise<unknown> {
  return new Promise((resume) => {
    if (!restart) setTimeout(resume);
    else if (typeof setImmediate === 'function') setImmediate(resume);
    else {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resume(port1.close());
      port2.postMessage(0);
    }
  });
}

/** Each frame's pixels are finished first, so none waits on the one before. */
async function timeFrames(
  trial: Trial,
  { warmUp, frames, trace }: Job,
  { heap, takeTurn }: Instruments,
  drawCalls: () => number,
): Promise<Run> {
  const { game } = trial;
  const main: number[] = [];
  const done: number[] = [];
  const starts: number[] = [];
  const calls: number[] = [];
  const systems = new SystemTimes(frames);
  for (let frame = -warmUp; frame < frames; frame++) {
    if (frame === 0 && trial.restart) {
      trial.restart();
      heap?.collect();
    }
    await takeTurn?.();
    await pause(trial);
    const tick = game?.tick ?? 0;
    const callsBefore = drawCalls();
    const start = performance.now();
    trial.frame();
    const returned = performance.now();
    trial.finish?.();
    const finished = performance.now();
    trial.guard?.();
    if (frame < 0) continue;
    starts.push(start);
    main.push(returned - start);
    done.push(finished - start);
    calls.push(drawCalls() - callsBefore);
    // A frame that rolls back may end at an earlier tick.
    if (game) systems.record(game, game.tick < tick ? 1 : game.tick - tick);
  }
  const draws = trial.finish !== undefined;
  const check = checked(trial.check());
  // The other build has its last frame to time, before this one goes on to heavier work.
  await takeTurn?.();
  return {
    main,
    done,
    check,
    draws,
    systems: systems.medians(),
    frames: game && systems.slowest(main),
    spans: trace ? systems.spans(starts, main, draws ? done : undefined) : undefined,
    drawCalls: draws ? median(calls) : undefined,
  };
}

function checked(check: Check): Check {
  const { label, value, expected, slack } = check ?? {};
  if (typeof label === 'string' && Number.isFinite(value) && Number.isFinite(expected ?? 0)) {
    return { label, value, expected, slack };
  }
  throw new Error(
    `The check gave the label ${label} and the value ${value}; return text and finite numbers, as in { label: 'hits', value: 12 }.`,
  );
}

function engineFacts(game: (Runtime & { physics?: PhysicsApi }) | undefined): Record<string, string> {
  if (!game?.physics) return {};
  const { engine, info } = game.physics;
  if (engine.name !== 'box2d') return { engine: engine.name };
  return { engine: engine.name, wasm: info.simd ? 'SIMD' : 'plain', threads: String(info.threads) };
}
