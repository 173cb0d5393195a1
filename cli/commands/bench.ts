import { realpathSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import type { InlineConfig } from 'vite';
import { collect, type Outcome } from '../../benchmarks/harness/node/collect.ts';
import { runCommand } from '../../benchmarks/harness/node/command.ts';
import { installedChromium } from '../../benchmarks/harness/node/installed-chromium.ts';
import { loadPlaywright, loadVite } from '../../benchmarks/harness/node/optional-peer.ts';
import { type Options, readOptions, SHARED_USAGE } from '../../benchmarks/harness/node/options.ts';
import { planMatches, readReplays } from '../../benchmarks/harness/node/plan-matches.ts';
import { showProgress } from '../../benchmarks/harness/node/progress.ts';
import { openSession } from '../../benchmarks/harness/node/session.ts';
import { type ListedScene, planScenes, requireKnown } from '../../benchmarks/harness/plan.ts';
import type { Results } from '../../benchmarks/harness/results-file.ts';

/** What `--help` prints. */
export const USAGE = `Usage: bolide bench FILE... [OPTIONS]

Times the scene that each file exports with defineBenchmark, from 'bolide/bench'. It needs vite.

  --browser          Draws it in Chrome or Chromium, with playwright-core; else it runs headless in Node
  --engine A,B       Only these of the scene's engines
  --replay FILE      Plays this recorded match on each engine, and compares their speed and behaviour
  --distance PX      How far apart an entity must be on two engines for them to have parted (5)
${SHARED_USAGE}`;

/** `bolide bench FILE...`. */
export async function run(args: string[]): Promise<void> {
  const options = readOptions(args, 'files');
  if (options.help) return console.log(USAGE);
  await runCommand(options, (baseline) => runFiles(options, baseline));
}

async function runFiles(options: Options, baseline?: Results): Promise<Outcome> {
  const modules = sceneFiles(options.files);
  const replays = readReplays(options);
  const config = await projectConfig();
  const browser = options.browser ? await findBrowser() : undefined;
  showProgress('building');
  const session = await openSession({ modules, config, browser, baseline }, options);
  try {
    const listed: ListedScene[] = [];
    for (const [index, name] of [...modules.keys()].entries()) {
      const scene = await session.list(name).catch((cause: Error) => {
        const needsPage = !browser && /\b(document|window|navigator)\b.* not defined/.test(cause.message);
        const advice = needsPage ? '\nIt needs a page: add --browser.' : '';
        throw new Error(`"${options.files[index]}" did not load. ${cause.message}${advice}`, { cause });
      });
      listed.push(scene);
    }
    requireKnown('engine', options.subjects, [...new Set(listed.flatMap(({ subjects }) => subjects))]);
    const planned =
      replays.length > 0 ? await planMatches(session, listed, replays, options) : planScenes(listed, options);
    return await collect(session, planned, options);
  } finally {
    await session.close();
  }
}

/** Each file's real path, by the name of its scene: `rocks` for rocks.ts and for rocks.bench.ts. */
function sceneFiles(files: string[]): Map<string, string> {
  if (files.length === 0) throw new Error("Name a scene's file, as in: bolide bench my-scene.ts");
  const modules = new Map<string, string>();
  for (const file of files) {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new Error(`There is no file "${file}".`);
    const { name, ext } = parse(file);
    if (!/^\.(m?[jt]s|[jt]sx)$/i.test(ext))
      throw new Error(`"${file}" is not a TypeScript or JavaScript file.`);
    const scene = name.replace(/\.bench$/i, '');
    if (modules.has(scene)) throw new Error(`Two files would both be the scene "${scene}". Rename one.`);
    modules.set(scene, realpathSync(file));
  }
  return modules;
}

/** The parts of the project's Vite configuration that decide what its source means. */
async function projectConfig(): Promise<InlineConfig> {
  const { loadConfigFromFile } = await loadVite();
  const found = await loadConfigFromFile({ command: 'build', mode: 'production' }, undefined, '.', 'silent');
  const { root, resolve, define, plugins, publicDir, assetsInclude } = found?.config ?? {};
  return { root, resolve, define, plugins, publicDir, assetsInclude };
}

async function findBrowser(): Promise<string> {
  await loadPlaywright();
  const path = await installedChromium();
  if (path) return path;
  throw new Error(
    'No Chrome or Chromium was found. Point CHROME_PATH at one, or run: npx playwright-core install chromium',
  );
}
