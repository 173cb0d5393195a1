import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ownManifest } from '../../../cli/own-package.ts';
import type { MatchRequest } from '../../page/handle-match.ts';
import type { PageRequest } from '../../page/handle-request.ts';
import { describeHost } from '../describe-host.ts';
import { messageOf } from '../format-values.ts';
import type { Job } from '../job.ts';
import type { ListedScene } from '../plan.ts';
import { type Behaviour, NUDGED_GAMES } from '../replays/behaviour.ts';
import type { Environment, Results, Table } from '../results-file.ts';
import type { Run } from '../subject.ts';
import { browserHost } from './browser-host.ts';
import { bundle, type Sources } from './bundle.ts';
import { keepBuild, restoreBuild } from './kept-builds.ts';
import { nodeHost } from './node-host.ts';
import type { Options } from './options.ts';
import { print } from './progress.ts';
import { Turns } from './turns.ts';

/** Built scenes, and somewhere to run them. */
export interface Session {
  readonly environment: Environment;
  /** The hash under which the build is kept, if it is. */
  readonly build: string | undefined;
  /** Runs the scene's match, or the module named `scene/subject`, or else the one named `scene`. */
  run(job: Job): Promise<Run>;
  /** What the benchmark in this module holds. */
  list(module: string): Promise<ListedScene>;
  /** Adds a scene of this name, which plays a match in a module's benchmark. */
  addMatch(name: string, module: string, match: MatchRequest): Promise<Omit<ListedScene, 'description'>>;
  /** How the match of a table went on the engines that have a row there. Undefined for any other table. */
  behaviour(table: Table): Promise<Behaviour | undefined>;
  close(): Promise<void>;
}

/** What a session is made of. */
export interface SessionOptions extends Omit<Sources, 'host'> {
  /** The browser's executable. Without one, scenes run in Node. */
  browser?: string;
  /** The results to be compared with. If their build is kept, it takes turns with each row that they have. */
  baseline?: Results;
}

/** The folders, in a session's own, of its build and of the baseline's. */
const [CURRENT, BASELINE] = ['current', 'baseline'];

/** Without --timeout, a run may take this many seconds, or a tenth of a second for each frame if that is longer. */
const LEAST_TIMEOUT = 120;

/** Builds the modules in a temporary folder, and starts their host. The caller closes it. */
export async function openSession(
  { modules, config, browser, baseline }: SessionOptions,
  options: Options,
): Promise<Session> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'bolide-bench-')));
  process.once('exit', () => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  const kind = browser ? 'browser' : 'node';
  const built = await bundle({ host: kind, modules, config }, join(root, CURRENT));
  const build = options.json ? tryToKeep(join(root, CURRENT), kind) : undefined;
  const earlier =
    baseline?.build && restoreBuild(baseline.build, kind, join(root, BASELINE)) && baseline.build;
  const host = browser ? await browserHost(root, browser) : nodeHost(root);
  const matches = new Map<string, { module: string; match: MatchRequest }>();

  /** `share` is how many games the time allowed must cover. */
  async function ask<Value>(
    request: PageRequest,
    {
      frames = 0,
      share = 1,
      turns,
      folder,
    }: { frames?: number; share?: number; turns?: Turns; folder?: string } = {},
  ): Promise<Value> {
    const seconds = options.timeout ?? Math.max(LEAST_TIMEOUT, Math.ceil(frames / 10));
    const signal = AbortSignal.timeout(seconds * share * 1000);
    try {
      const from = folder ?? `${CURRENT}/${built.folderOf(request.module)}`;
      const reply = await host.ask(
        from,
        { ...request, takesTurns: turns !== undefined },
        signal,
        turns?.take,
      );
      if ('error' in reply) throw new Error(reply.error);
      return reply.value as Value;
    } catch (error) {
      if (!signal.aborted) throw error;
      throw new Error(
        `It did not end within ${seconds * share} s. If it is slow and not stuck, raise --timeout.`,
      );
    } finally {
      turns?.end();
    }
  }

  async function run(job: Job): Promise<Run> {
    const { scene, subject, count, frames } = job;
    const own = `${scene}/${subject}`;
    const request = { module: modules.has(own) ? own : scene, ...matches.get(scene), job };
    const table = baseline?.tables.find((each) => each.scene === scene && each.count === count);
    if (!earlier || !table?.rows.some((row) => row.subject === subject)) return ask(request, { frames });

    const pair = { frames, share: 2, turns: new Turns() };
    const [now, before] = await Promise.allSettled([
      ask<Run>(request, pair),
      ask<Run>(request, { ...pair, folder: BASELINE }),
    ]);
    // A baseline that hangs or crashes may take the other run with it.
    if (before.status === 'rejected')
      return now.status === 'fulfilled' ? now.value : ask(request, { frames });
    if (now.status === 'rejected') throw now.reason;
    return { ...now.value, baseline: { build: earlier, main: before.value.main, done: before.value.done } };
  }

  return {
    environment: { ...describeHost(), ...host.environment, versions: versionsIn(built.files) },
    build,
    run,
    list: (module) => ask({ module }),
    async addMatch(name, module, match) {
      matches.set(name, { module, match });
      return { ...(await ask<ListedScene>({ module, match })), name };
    },
    async behaviour({ scene, count, rows }) {
      const found = matches.get(scene);
      if (!found || rows.length === 0) return undefined;
      const subjects = rows.map(({ subject }) => subject);
      const match = { ...found.match, subjects, behaviour: { distance: options.distance } };
      return ask({ ...found, match }, { frames: count, share: rows.length + NUDGED_GAMES });
    },
    close: () => host.close(),
  };
}

function tryToKeep(folder: string, host: Sources['host']): string | undefined {
  try {
    return keepBuild(folder, host);
  } catch (error) {
    print(`The build was not kept (${messageOf(error)}), so a comparison will have only the stored times.`);
    return undefined;
  }
}

/** The versions of Bolide, and of those of its dependencies and peers that went into the build. */
function versionsIn(files: Set<string>): Record<string, string> {
  const { version, dependencies, devDependencies } = ownManifest;
  const found = new Map<string, string>();
  for (const file of files) {
    if (file.includes('/box2d/vendor/')) found.set('box2d3-wasm', devDependencies['box2d3-wasm']);
    const [folder, name] = /^[^\0]*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file) ?? [];
    if (!folder || found.has(name) || !(name in dependencies || name in devDependencies)) continue;
    found.set(name, JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version);
  }
  return { bolide: version, ...Object.fromEntries([...found].sort()) };
}
