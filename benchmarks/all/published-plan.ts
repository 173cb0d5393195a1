import { type ListedScene, type PlannedScene, planScenes } from '../harness/plan.ts';
import type { Results } from '../harness/results-file.ts';
import type { Length } from '../harness/subject.ts';
import { inPageOrder } from '../report/page-layout.ts';

/** A published row has this many runs, so that it has a spread. */
const RUNS = 3;

/** The opt-in subjects that are published. The others repeat another scene's work, or take minutes. */
const ADDED = new Set([
  'sprites/bolide-polygons',
  'sprites/excalibur-context',
  'sprites/phaser-gpu-layer',
  'sprites/phaser-gpu-tweens',
  'field/bolide-planck',
  'bodies/bolide-velocities',
  'movement/bolide-bitecs',
]);

/** These take seconds to draw a frame in software, so they run once. */
const ONCE = /^sprites\/(excalibur|littlejs|phaser-gpu)|^scaling-drawn\//;

/** Every scene as the manual publishes it, in the page's order. `lengths` replace each row's own. */
export function planPublished(listed: ListedScene[], lengths: Partial<Length>): PlannedScene[] {
  return inPageOrder(listed, ({ name }) => name).map((scene) => {
    const { name, plans } = scene;
    const subjects = scene.subjects.filter(
      (subject) => !plans?.[subject]?.optIn || ADDED.has(`${name}/${subject}`),
    );
    const [planned] = planScenes([scene], { ...lengths, scenes: [name], subjects });
    for (const { subject, length } of planned.tables.flatMap(({ entrants }) => entrants)) {
      length.runs = ONCE.test(`${name}/${subject}`) ? 1 : (lengths.runs ?? RUNS);
    }
    return planned;
  });
}

/** Whether `results` have every planned row, at its planned length. So a brief trial is never taken for the real run. */
export function fulfils(results: Results | undefined, { tables }: PlannedScene): boolean {
  return tables.every(({ count, entrants }) => {
    const rows = results?.tables.find((table) => table.count === count)?.rows;
    return entrants.every(({ subject, length }) => {
      const found = rows?.find((row) => row.subject === subject)?.length;
      return found?.runs === length.runs && found.warmUp === length.warmUp && found.frames === length.frames;
    });
  });
}
