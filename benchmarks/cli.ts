import { type BrowserSession, withBrowserSession } from './harness/browser-session.ts';
import { findScenes, type ListedScene } from './harness/catalogue.ts';
import { type Options, readOptions, USAGE } from './harness/options.ts';
import { passesCheck, type Result, summarise } from './harness/results.ts';
import type { Run } from './harness/subject.ts';
import { formatTable } from './harness/table.ts';

/** Subjects take turns, so that a slow spell of the machine falls on all alike. */
async function compare(
  session: BrowserSession,
  scene: ListedScene,
  count: number,
  options: Options,
): Promise<Result[]> {
  const { warmUp, frames } = options;
  const job = { scene: scene.name, count, seed: 1, width: 800, height: 600, warmUp, frames };
  const runs = scene.subjects.map((): Run[] => []);
  for (let round = 1; round <= options.runs; round++) {
    for (const [index, subject] of scene.subjects.entries()) {
      if (process.stderr.isTTY) process.stderr.write(`  run ${round} of ${options.runs}: ${subject}\x1b[K\r`);
      runs[index].push(await session.run({ ...job, subject }));
    }
  }
  return scene.subjects.map((subject, index) => summarise(subject, runs[index]));
}

async function main(options: Options): Promise<void> {
  if (options.help) return console.log(USAGE);
  const scenes = await findScenes(options);
  await withBrowserSession(async (session) => {
    console.log(session.environment);
    for (const scene of scenes) {
      for (const count of scene.counts) {
        console.log(`\n${scene.name}: ${count.toLocaleString('en')} ${scene.description}`);
        const results = await compare(session, scene, count, options);
        const targets = scene.targets.filter((target) => target.count === count);
        console.log(formatTable(results, targets));
        if (!results.every((result) => passesCheck(result, results))) process.exitCode = 1;
      }
    }
  });
}

try {
  await main(readOptions(process.argv.slice(2)));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
