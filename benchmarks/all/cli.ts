// `npm run bench:all`: measures every table of docs/benchmarks.md, and rewrites that page.
import { parseArgs } from 'node:util';
import { messageOf } from '../harness/format-values.ts';
import { collect } from '../harness/node/collect.ts';
import { exitOnSignals, failuresIn } from '../harness/node/command.ts';
import { findScenes } from '../harness/node/find-scenes.ts';
import { type Options, readOptions } from '../harness/node/options.ts';
import { print, showProgress } from '../harness/node/progress.ts';
import { type PlannedScene, requireKnown } from '../harness/plan.ts';
import { openSuite } from '../open-suite.ts';
import { DOCS, writePage } from '../report/write-page.ts';
import { EXTRA_PARTS } from './extra-parts.ts';
import { PartsFolder } from './parts-folder.ts';
import { fulfils, planPublished } from './published-plan.ts';

const USAGE = `Usage: npm run bench:all -- [OPTIONS]

Each finished part is kept, so the same command goes on after an interruption. A part is a scene, or one of:
${Object.keys(EXTRA_PARTS).join(', ')}. The page is written once every part is there.

  --again        Forgets the kept parts first
  --only A,B     Measures only these parts, even if they are kept
  --skip A,B     Leaves these parts out. The page then lacks such a scene or the sizes, and keeps its other old tables
  --folder DIR   Where the parts are kept (.bench-results)
  --docs DIR     Where benchmarks.md is
  --runs N, --warm-up N, --frames N   Replace each row's lengths`;

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;
const LENGTHS = { runs: text, 'warm-up': text, frames: text };
const OPTIONS = {
  ...LENGTHS,
  only: text,
  skip: text,
  folder: { ...text, default: '.bench-results' },
  docs: { ...text, default: DOCS },
  again: flag,
  help: flag,
};

/** Returns what went wrong. */
async function measureScenes(
  scenes: PlannedScene[],
  folder: PartsFolder,
  options: Options,
): Promise<string[]> {
  const problems: string[] = [];
  for (const scene of scenes) {
    try {
      // A browser for each scene, so that a crash costs only that one.
      const session = await openSuite([scene], options);
      const outcome = await collect(session, [scene], options).finally(session.close);
      folder.write(scene.name, outcome.results);
      problems.push(...failuresIn(outcome));
    } catch (error) {
      problems.push(`${scene.name} was not measured: ${messageOf(error)}`);
    }
  }
  return problems;
}

async function measureExtras(names: string[], folder: PartsFolder): Promise<string[]> {
  const problems: string[] = [];
  for (const name of names) {
    showProgress(name);
    try {
      const part = await EXTRA_PARTS[name]();
      folder.write(name, part);
      if (typeof part === 'string') print(part.trim());
    } catch (error) {
      problems.push(`${name} was not measured: ${messageOf(error)}`);
    }
  }
  return problems;
}

async function main(): Promise<void> {
  const { values } = parseArgs({ options: OPTIONS });
  if (values.help) return console.log(USAGE);
  const lengths = Object.entries(values).filter(([name]) => name in LENGTHS);
  const options = readOptions(
    lengths.map(([name, value]) => `--${name}=${value}`),
    'suite',
  );
  const { listed, broken } = await findScenes();
  if (broken.length > 0) throw new Error(broken.join('\n'));
  const scenes = planPublished(listed, options);
  const known = [...scenes.map(({ name }) => name), ...Object.keys(EXTRA_PARTS)];
  const [only, skip = []] = [values.only?.split(','), values.skip?.split(',')];
  requireKnown('part', [...(only ?? []), ...skip], known);
  const names = known.filter((name) => !skip.includes(name));

  const folder = new PartsFolder(values.folder);
  for (const name of values.again ? known : (only ?? [])) folder.remove(name);
  const isDone = (name: string): boolean => {
    const scene = scenes.find((each) => each.name === name);
    return scene ? fulfils(folder.results(name), scene) : folder.has(name);
  };
  const kept = names.filter(isDone);
  if (kept.length > 0) print(`Kept in ${folder.path}, unless you add --again: ${kept.join(', ')}.`);
  const due = names.filter((name) => !kept.includes(name) && (only?.includes(name) ?? true));

  exitOnSignals();
  // Each session removes its build when the process exits.
  process.setMaxListeners(process.getMaxListeners() + scenes.length);
  const problems = [
    ...(await measureScenes(
      scenes.filter(({ name }) => due.includes(name)),
      folder,
      options,
    )),
    ...(await measureExtras(
      due.filter((name) => name in EXTRA_PARTS),
      folder,
    )),
  ];
  const missing = names.filter((name) => !isDone(name));
  if (missing.length === 0) writePage(values.docs, folder.figures(names));
  else print(`The page was not written. Still to measure, or to --skip: ${missing.join(',')}`);
  if (problems.length > 0) throw new Error(problems.join('\n'));
}

try {
  await main();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
