// `npm run bench`: Bolide's own suite, beside its peers, in Chromium.
import { collect, type Outcome } from './harness/node/collect.ts';
import { runCommand } from './harness/node/command.ts';
import { findScenes } from './harness/node/find-scenes.ts';
import { type Options, readOptions, SHARED_USAGE } from './harness/node/options.ts';
import { showProgress } from './harness/node/progress.ts';
import { planScenes } from './harness/plan.ts';
import type { Results } from './harness/results-file.ts';
import { openSuite } from './open-suite.ts';

const USAGE = `Usage: npm run bench -- [OPTIONS]

  --list             Lists the scenes and their subjects
  --scene A,B        Only these scenes
  --subject A,B      Only these subjects
  --all              Adds the scenes, subjects and counts that the default run leaves out
  --sizes            Measures download sizes, as a run with no filter does
${SHARED_USAGE}`;

async function runSuite(options: Options, baseline?: Results): Promise<Outcome> {
  const { listed, broken } = await findScenes(options.scenes);
  if (options.scenes && broken.length > 0) throw new Error(broken.join('\n'));
  const scenes = planScenes(listed, options);
  const session = await openSuite(scenes, options, baseline);
  const outcome = await collect(session, scenes, options).finally(session.close);
  outcome.problems.push(...broken);
  if (options.sizes || !(options.scenes || options.subjects || options.counts)) {
    showProgress('download sizes');
    try {
      outcome.results.sizes = await (await import('./sizes/measure-sizes.ts')).measureSizes();
    } catch (error) {
      outcome.problems.push(`Download sizes were not measured: ${(error as Error).message}`);
    }
  }
  return outcome;
}

async function listScenes(options: Options): Promise<void> {
  const { listed, broken } = await findScenes(options.scenes);
  const marked = (name: string, optIn?: boolean): string => (optIn ? `${name} (opt-in)` : name);
  for (const { name, optIn, counts, description, subjects, plans } of listed) {
    console.log(`${marked(name, optIn)}: ${counts.join(' and ')} ${description}`);
    console.log(`  ${subjects.map((subject) => marked(subject, plans?.[subject]?.optIn)).join(', ')}`);
  }
  if (broken.length > 0) throw new Error(broken.join('\n'));
}

try {
  const options = readOptions(process.argv.slice(2), 'suite');
  if (options.help) console.log(USAGE);
  else if (options.list) await listScenes(options);
  else await runCommand(options, (baseline) => runSuite(options, baseline));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
