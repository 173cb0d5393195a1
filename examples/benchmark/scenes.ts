import type { ListedScene } from '../../benchmarks/harness/plan.ts';
import type { Scene } from '../../benchmarks/harness/subject.ts';
import { SUBJECT_FILES } from './subject-files.ts';

const scenes = import.meta.glob<Scene>('../../benchmarks/scenes/*/scene.ts', {
  import: 'default',
  eager: true,
});

/** Every scene of the suite. Listing them loads no subject, and so no engine. */
export const SCENES: ListedScene[] = Object.entries(scenes).map(([file, scene]) => {
  const folder = file.slice(0, -'scene.ts'.length);
  const own = Object.keys(SUBJECT_FILES).filter((subject) => subject.startsWith(folder));
  return {
    ...scene,
    name: folder.split('/').at(-2) ?? folder,
    subjects: own.map((subject) => subject.slice(folder.length, -'.subject.ts'.length)),
  };
});
