// `npm run bench:gate`: how often --compare calls unchanged code worse or better, and how often it catches a slowdown
// of 25%. Each trial compares both builds with a baseline, at the default settings.

import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import site from '../../vite.config.ts';
import { readOptions } from '../harness/node/options.ts';
import { openSession, type Session } from '../harness/node/session.ts';
import { planScenes } from '../harness/plan.ts';
import { emptyResults, type Results } from '../harness/results-file.ts';
import { runScenes } from '../harness/run-scenes.ts';
import { type Change, compareResults } from '../report/compare.ts';

const USAGE = `Usage: npm run bench:gate -- [OPTIONS]

  --trials N    Stops at this many trials (20). The first half run on Planck, and the rest on Box2D
  --stored      Compares with the baseline's stored times, as when its build is not kept
  --log FILE    Adds each trial to this file, and counts those that are in it
  --seconds S   Begins no trial after this long; run it again with the same --log to go on`;

/** What one trial's two comparisons found. */
interface Trial {
  engine: string;
  unchanged: Change[];
  slowed: Change[];
}

const text = { type: 'string' } as const;
const { values } = parseArgs({
  options: { trials: text, log: text, seconds: text, stored: { type: 'boolean' }, help: { type: 'boolean' } },
});
const [wanted, seconds] = [Number(values.trials ?? 20), Number(values.seconds ?? Infinity)];

function open(slowdown: number, baseline?: Results): Promise<Session> {
  const modules = new Map([['balls', join(import.meta.dirname, 'balls.bench.ts')]]);
  const config = { resolve: site.resolve, define: { SLOWDOWN: slowdown } };
  // With --json, a session keeps its build. No file is written here.
  const options = readOptions(baseline || values.stored ? [] : ['--json', 'baseline.json'], 'files');
  return openSession({ modules, config, baseline }, options);
}

async function runTrials(trials: Trial[]): Promise<void> {
  const original = await open(0);
  const scene = await original.list('balls');
  const baseline = { ...emptyResults(original.environment, 1), build: original.build };
  const [unchanged, slowed] = [await open(0, baseline), await open(0.25, baseline)];
  // The unchanged run of one trial is the baseline of that engine's next, as it would be in CI.
  const latest = new Map<string, Pick<Results, 'tables'>>();
  while (trials.length < wanted && performance.now() < seconds * 1000) {
    const engine = trials.length < wanted / 2 ? 'planck' : 'box2d';
    const plan = planScenes([scene], { subjects: [engine] });
    const run = (session: Session) => runScenes(plan, session.run, { seed: 1 });
    Object.assign(baseline, latest.get(engine) ?? (await run(original)));
    const changesOf = async (session: Session): Promise<Change[]> => {
      const measured = await run(session);
      if (session === unchanged) latest.set(engine, measured);
      const found = compareResults(baseline, { ...baseline, ...measured });
      if (found.compared !== 1 || found.paired !== (values.stored ? 0 : 1)) {
        throw new Error(`The comparison was not made as asked: ${JSON.stringify(found)}`);
      }
      return found.changes;
    };
    const trial = { engine, unchanged: await changesOf(unchanged), slowed: await changesOf(slowed) };
    trials.push(trial);
    if (values.log) appendFileSync(values.log, `${JSON.stringify(trial)}\n`);
    console.log(
      `${trials.length}, ${engine}: unchanged ${outline(trial.unchanged)}; slowed ${outline(trial.slowed)}`,
    );
  }
}

function outline(changes: Change[]): string {
  const parts = changes.map(
    ({ measure, statistic, outcome, before, after }) =>
      `${statistic ?? measure} ${(after / before).toFixed(2)}× ${outcome}`,
  );
  return parts.join(', ') || 'no change';
}

if (values.help) console.log(USAGE);
else {
  const logged = values.log && existsSync(values.log) ? readFileSync(values.log, 'utf8') : '';
  const trials = logged.split('\n').flatMap((line): Trial[] => (line ? [JSON.parse(line)] : []));
  if (trials.length < wanted) await runTrials(trials);
  const count = (test: (trial: Trial) => boolean): string =>
    `${trials.filter(test).length} of ${trials.length}`;
  const called = (outcome: Change['outcome']): string =>
    count(({ unchanged }) => unchanged.some((change) => change.outcome === outcome));
  const isCaught = ({ measure, outcome }: Change): boolean => measure === 'main' && outcome === 'worse';
  console.log(`Unchanged code was called worse in ${called('worse')}, and better in ${called('better')}.`);
  console.log(`A slowdown of 25% was caught by its time in ${count(({ slowed }) => slowed.some(isCaught))}.`);
}
