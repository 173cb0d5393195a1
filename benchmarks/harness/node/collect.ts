import { findCapacity } from '../capacity.ts';
import { formatTable } from '../format-table.ts';
import { describeCapacity, describeEnvironment, formatCount } from '../format-values.ts';
import type { PlannedScene } from '../plan.ts';
import { type Capacity, RESULTS_VERSION, type Results, type Table } from '../results-file.ts';
import { runScenes } from '../run-scenes.ts';
import type { Options } from './options.ts';
import { print, showProgress } from './progress.ts';
import type { Session } from './session.ts';

/** What a run found, and what went wrong that its tables do not hold. */
export interface Outcome {
  results: Results;
  problems: string[];
  /** The subjects, as `scene/subject`, whose check is known to fail. */
  excused: Set<string>;
}

/** Runs the scenes, printing each table as it is completed. */
export async function collect(session: Session, scenes: PlannedScene[], options: Options): Promise<Outcome> {
  const { environment } = session;
  const { seed } = options;
  const date = new Date().toISOString();
  print(describeEnvironment(environment));
  const { tables, verdicts } = await runScenes(scenes, session.run, {
    seed,
    onRun: ({ scene, count, subject }, finished, total) =>
      showProgress(`run ${finished + 1} of ${total}: ${scene}, ${formatCount(count)}, ${subject}`),
    onTable: (table, settled) => print(formatTable(table, settled)),
  });
  const problems: string[] = [];
  const capacities = await collectCapacities(session, scenes, tables, options, problems);
  const excused = scenes.flatMap(({ name, subjects, plans }) =>
    subjects.filter((subject) => plans?.[subject]?.mayFail).map((subject) => `${name}/${subject}`),
  );
  const format = 'bolide-bench';
  return {
    results: {
      format,
      version: RESULTS_VERSION,
      date,
      seed,
      environment,
      tables,
      verdicts,
      capacities,
      sizes: [],
    },
    problems,
    excused: new Set(excused),
  };
}

/** Only a subject that has passed its check in a table is searched. */
async function collectCapacities(
  session: Session,
  scenes: PlannedScene[],
  tables: Table[],
  { capacity: measure, seed }: Options,
  problems: string[],
): Promise<Capacity[]> {
  const capacities: Capacity[] = [];
  if (!measure) return capacities;
  for (const { name: scene, plans } of scenes) {
    const rows = tables.filter((table) => table.scene === scene).flatMap((table) => table.rows);
    for (const subject of new Set(rows.filter(({ check }) => check.passed).map((row) => row.subject))) {
      try {
        const search = { scene, subject, measure, seed, maxCount: plans?.[subject]?.maxCount };
        const found = await findCapacity(search, (job) => {
          showProgress(`capacity: ${scene}, ${formatCount(job.count)}, ${subject}`);
          return session.run(job);
        });
        capacities.push(found);
      } catch (error) {
        problems.push(`${scene}, ${subject}: no capacity was found. ${(error as Error).message}`);
      }
    }
  }
  if (capacities.length > 0) print(capacities.map(describeCapacity).join('\n'));
  return capacities;
}
