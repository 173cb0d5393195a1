import { messageOf } from './format-values.ts';
import { CANVAS, FRAME_MS, type Job, type RunJob } from './job.ts';
import type { PlannedScene, PlannedTable } from './plan.ts';
import type { Table, Verdict } from './results-file.ts';
import { type SubjectRuns, summarise } from './rows.ts';
import { judgeTarget } from './verdicts.ts';

/** The seed, and who to tell as the work goes on. */
export interface RunOptions {
  seed: number;
  /** Called before each run, with how many are over and how many there are. */
  onRun?(job: Job, finished: number, total: number): void;
  /** Called as each table is completed, with the verdicts that it settles. */
  onTable?(table: Table, verdicts: Verdict[]): void | Promise<void>;
}

/** Runs every planned table. A subject whose run rejects is listed among the failures, and the rest go on. */
export async function runScenes(
  scenes: PlannedScene[],
  run: RunJob,
  { seed, onRun, onTable }: RunOptions,
): Promise<{ tables: Table[]; verdicts: Verdict[] }> {
  const total = scenes.flatMap(({ tables }) => tables).reduce((sum, planned) => sum + runsIn(planned), 0);
  const tables: Table[] = [];
  const verdicts: Verdict[] = [];
  let finished = 0;
  for (const scene of scenes) {
    for (const planned of scene.tables) {
      let begun = finished;
      const table = await runTable(scene, planned, seed, (job) => {
        onRun?.(job, begun++, total);
        return run(job);
      });
      finished += runsIn(planned);
      tables.push(table);
      const ofScene = tables.filter((other) => other.scene === scene.name);
      const settled = scene.targets
        .filter(({ count }) => count === table.count)
        .flatMap((target) => judgeTarget(target, ofScene) ?? []);
      verdicts.push(...settled);
      await onTable?.(table, settled);
    }
  }
  return { tables, verdicts };
}

const runsIn = ({ entrants }: PlannedTable): number =>
  entrants.reduce((sum, { length }) => sum + length.runs, 0);

/** Subjects take turns, so that a slow spell of the machine falls on all alike. */
async function runTable(
  scene: PlannedScene,
  planned: PlannedTable,
  seed: number,
  run: RunJob,
): Promise<Table> {
  const { count, entrants } = planned;
  const standing = new Set(entrants.map((entrant): SubjectRuns => ({ ...entrant, runs: [] })));
  const failures: Table['failures'] = [];
  const rounds = Math.max(...entrants.map(({ length }) => length.runs));
  for (let round = 0; round < rounds; round++) {
    for (const entrant of standing) {
      const { subject } = entrant;
      const { runs, ...frames } = entrant.length;
      if (round >= runs) continue;
      const probe = probeFor(scene, subject, round);
      try {
        entrant.runs.push(
          await run({ scene: scene.name, subject, count, seed, ...CANVAS, ...frames, probe }),
        );
      } catch (error) {
        standing.delete(entrant);
        failures.push({ subject, message: messageOf(error) });
      }
    }
  }
  const { tolerance, budget = FRAME_MS } = scene;
  const rows = summarise([...standing], tolerance, budget);
  return { scene: scene.name, description: scene.description, count, rows, failures, budget };
}

/** Allocation that a target judges is measured in every run. Otherwise once is enough. */
function probeFor(scene: PlannedScene, subject: string, round: number): Job['probe'] {
  const isJudged = scene.targets.some(
    (target) => target.measure === 'allocated' && (target.subject ?? 'bolide') === subject,
  );
  if (isJudged || scene.thorough) return 'full';
  return round === 0 ? 'brief' : undefined;
}
