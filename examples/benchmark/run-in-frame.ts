import type { Job } from '../../benchmarks/harness/job.ts';
import type { Run } from '../../benchmarks/harness/subject.ts';
import type { FrameWindow } from './frame/main.ts';

/**
 * Runs a job in a fresh iframe in `stage`. A hidden tab's timers are slowed and its GPU work put off, so a run
 * waits for the tab to show, and starts again if it was hidden meanwhile.
 */
export async function runInFrame(stage: HTMLElement, job: Job, signal: AbortSignal): Promise<Run> {
  for (;;) {
    signal.throwIfAborted();
    const over = new AbortController();
    const next = (target: EventTarget, type: string): Promise<undefined> =>
      new Promise((resolve) =>
        target.addEventListener(type, () => resolve(undefined), { signal: over.signal }),
      );
    const interruptions = [next(signal, 'abort'), next(document, 'visibilitychange')];
    const run = await Promise.race(
      document.hidden ? interruptions : [...interruptions, start(stage, job)],
    ).finally(() => {
      over.abort();
      stage.replaceChildren();
    });
    if (run) return run;
  }
}

async function start(stage: HTMLElement, job: Job): Promise<Run> {
  const { width, height, scene, subject } = job;
  const frame = Object.assign(document.createElement('iframe'), {
    width,
    height,
    src: './frame/',
    title: `${scene}: ${subject}`,
  });
  await new Promise((resolve) => {
    frame.onload = resolve;
    stage.replaceChildren(frame);
  });
  const page = frame.contentWindow as Partial<FrameWindow> | null;
  if (!page?.runJob) throw new Error('Its page did not load. Check the connection, and run it again.');
  // Whatever is kept of the frame's own objects keeps its whole scene in memory, so results and errors are copied.
  try {
    return structuredClone(await page.runJob(job));
  } catch (error) {
    throw new Error(String((error as Partial<Error> | undefined)?.message ?? error));
  }
}
