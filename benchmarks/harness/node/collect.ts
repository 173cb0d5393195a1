import type { TracedRun } from '../../report/trace.ts';
import { findCapacity } from '../capacity.ts';
import { formatTable } from '../format-table.ts';
import { describeCapacity, describeEnvironment, formatCount, messageOf } from '../format-values.ts';
import type { Job } from '../job.ts';
import type { PlannedScene } from '../plan.ts';
import { formatBehaviour } from '../replays/format-behaviour.ts';
import { type Capacity, emptyResults, type Results, type Table } from '../results-file.ts';
import { runScenes } from '../run-scenes.ts';
import type { Run } from '../subject.ts';
import { engineSize } from './engine-size.ts';
import type { Options } from './options.ts';
import { print, showProgress } from './progress.ts';
import type { Session } from './session.ts';

/** What a run found, and what went wrong that its tables do not hold. */
export interface Outcome {
  results: Results;
  problems: string[];
  /** The subjects, as `scene/subject`, whose check is known to fail. */
  excused: Set<string>;
  traces: TracedRun[];
}

/** Runs the scenes, printing each table as it is completed. */
export async function collect(session: Session, scenes: PlannedScene[], options: Options): Promise<Outcome> {
  const { environment, build } = session;
  const { seed } = options;
  const results = emptyResults(environment, seed);
  const problems: string[] = [];
  const traces = new Map<string, TracedRun>();
  print(describeEnvironment(environment));

  async function run(job: Job): Promise<Run> {
    const title = `${job.scene} at ${formatCount(job.count)}, ${job.subject}`;
    const done = await session.run({ ...job, trace: options.trace !== undefined && !traces.has(title) });
    if (done.spans) traces.set(title, { title, spans: done.spans });
    return done;
  }
  const { tables, verdicts } = await runScenes(scenes, run, {
    seed,
    onRun: ({ scene, count, subject }, finished, total) =>
      showProgress(`run ${finished + 1} of ${total}: ${scene}, ${formatCount(count)}, ${subject}`),
    async onTable(table, settled) {
      print(formatTable(table, settled));
      if (options.replays.length > 0) await addBehaviour(session, table, problems);
    },
  });
  const capacities = await collectCapacities(session, scenes, tables, options, problems);
  const excused = scenes.flatMap(({ name, subjects, plans }) =>
    subjects.filter((subject) => plans?.[subject]?.mayFail).map((subject) => `${name}/${subject}`),
  );
  return {
    results: { ...results, tables, verdicts, capacities, build },
    problems,
    excused: new Set(excused),
    traces: [...traces.values()],
  };
}

/** Gives the table of a match its behaviour, with each engine's download, and prints that. */
async function addBehaviour(session: Session, table: Table, problems: string[]): Promise<void> {
  const { scene, rows } = table;
  showProgress(`behaviour: ${scene}`);
  try {
    table.behaviour = await session.behaviour(table);
    if (!table.behaviour) return;
    for (const engine of table.behaviour.engines) {
      engine.download = await engineSize(rows.find(({ subject }) => subject === engine.subject)?.facts ?? {});
    }
    print(formatBehaviour(scene, table.behaviour));
    problems.push(
      ...table.behaviour.failures.map(({ subject }) => `${scene}: ${subject} did not finish the match.`),
    );
  } catch (error) {
    problems.push(`${scene}: the engines' behaviour was not compared. ${messageOf(error)}`);
  }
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
