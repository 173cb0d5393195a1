import { type Length, measure } from '../harness/measure.ts';
import type { Run, Setting, Subject } from '../harness/subject.ts';

/** One run, as the command line asks the page for it. */
export interface Job extends Setting, Length {
  scene: string;
  subject: string;
}

declare global {
  interface Window {
    runJob(job: Job): Promise<Run>;
  }
}

const subjects = import.meta.glob<Subject>('../scenes/*/*.subject.ts', { import: 'default' });

window.runJob = async (job) => {
  const build = await subjects[`../scenes/${job.scene}/${job.subject}.subject.ts`]();
  return measure(await build(job), job);
};
