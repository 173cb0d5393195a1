import type { Subject } from '../../benchmarks/harness/subject.ts';

/** A loader for each subject of the suite, by its file. */
export const SUBJECT_FILES = import.meta.glob<Subject>('../../benchmarks/scenes/*/*.subject.ts', {
  import: 'default',
});
