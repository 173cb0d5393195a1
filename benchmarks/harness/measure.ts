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

/**
 * Builds a subject's scene and measures it. It wraps some globals and tidies nothing up, so give it a page of its
 * own. Without a `heap`, allocation and memory are left out.
 */
export async function measure(subject: Subject, job: Job, heap?: Heap): Promise<Run> {
  const { count, seed, width, height } = job;
  const drawCalls = watchDrawCalls();
  const alive = heap && job.probe ? watchMemory(heap) : undefined;
  const empty = (await alive?.()) ?? 0;

  const start = performance.now();
  const trial = await subject({ count, seed, width, height });
  const setUp = performance.now() - start;
  // The garbage of the set-up is no cost of the frames.
  heap?.collect();

  withoutDrawing(() => rehearse(trial, job));
  const run = await timeFrames(trial, job, drawCalls);
  if (heap && alive) {
    run.allocated = measureAllocation(trial, heap, job);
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

/** Each frame's pixels are finished first, so none waits on the one before. */
async function timeFrames(trial: Trial, { warmUp, frames }: Job, drawCalls: () => number): Promise<Run> {
  const { game } = trial;
  const main: number[] = [];
  const done: number[] = [];
  const calls: number[] = [];
  const systems = new SystemTimes();
  for (let frame = -warmUp; frame < frames; frame++) {
    await new Promise((resolve) => setTimeout(resolve));
    const tick = game?.tick ?? 0;
    const callsBefore = drawCalls();
    const start = performance.now();
    trial.frame();
    const returned = performance.now();
    trial.finish?.();
    const finished = performance.now();
    if (frame < 0) continue;
    main.push(returned - start);
    done.push(finished - start);
    calls.push(drawCalls() - callsBefore);
    // A frame that rolls back may end at an earlier tick.
    if (game) systems.record(game, game.tick < tick ? 1 : game.tick - tick);
  }
  const draws = trial.finish !== undefined;
  const check = checked(trial.check());
  return {
    main,
    done,
    check,
    draws,
    systems: systems.medians(),
    drawCalls: draws ? median(calls) : undefined,
  };
}

function checked(check: Check): Check {
  const { label, value, expected } = check ?? {};
  if (typeof label === 'string' && Number.isFinite(value) && Number.isFinite(expected ?? 0)) {
    return { label, value, expected };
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
