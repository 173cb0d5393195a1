import type { RunJob } from '../../../benchmarks/harness/job.ts';
import { measure } from '../../../benchmarks/harness/measure.ts';
import { SUBJECT_FILES } from '../subject-files.ts';

/** What this page offers to the one around it. */
export interface FrameWindow {
  runJob: RunJob;
}

const runJob: RunJob = async (job) =>
  measure(await SUBJECT_FILES[`../../benchmarks/scenes/${job.scene}/${job.subject}.subject.ts`](), job);

Object.assign(window, { runJob } satisfies FrameWindow);
