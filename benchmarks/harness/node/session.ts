import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { arch, availableParallelism, cpus, tmpdir, type } from 'node:os';
import { join } from 'node:path';
import { ownManifest } from '../../../cli/own-package.ts';
import type { PageRequest } from '../../page/handle-request.ts';
import type { RunJob } from '../job.ts';
import type { ListedScene } from '../plan.ts';
import type { Environment } from '../results-file.ts';
import type { Run } from '../subject.ts';
import { browserHost } from './browser-host.ts';
import { bundle, type Sources } from './bundle.ts';
import { nodeHost } from './node-host.ts';

/** Built scenes, and somewhere to run them. */
export interface Session {
  readonly environment: Environment;
  /** Runs the module named `scene/subject`, or else the one named `scene`. */
  readonly run: RunJob;
  /** What the benchmark in this module holds. */
  list(module: string): Promise<ListedScene>;
  close(): Promise<void>;
}

/** What a session is made of. */
export interface SessionOptions extends Omit<Sources, 'host'> {
  /** The browser's executable. Without one, scenes run in Node. */
  browser?: string;
  /** The seconds after which a run counts as hung. */
  timeout: number;
}

/** Builds the modules in a temporary folder, and starts their host. The caller closes it. */
export async function openSession({ modules, config, browser, timeout }: SessionOptions): Promise<Session> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'bolide-bench-')));
  process.once('exit', () => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  const built = await bundle({ host: browser ? 'browser' : 'node', modules, config }, root);
  const host = browser ? await browserHost(root, browser) : nodeHost(root);

  async function ask(request: PageRequest): Promise<Run | ListedScene> {
    const signal = AbortSignal.timeout(timeout * 1000);
    const reply = await host.ask(built.folderOf(request.module), request, signal).catch((error) => {
      if (!signal.aborted) throw error;
      throw new Error(`It did not end within ${timeout} s. If it is slow and not stuck, raise --timeout.`);
    });
    if ('error' in reply) throw new Error(reply.error);
    return reply.value;
  }

  return {
    environment: {
      ...host.environment,
      cpu: cpus()[0]?.model.trim(),
      cores: availableParallelism(),
      os: `${type()} ${arch()}`,
      versions: versionsIn(built.files),
    },
    run(job) {
      const own = `${job.scene}/${job.subject}`;
      return ask({ module: modules.has(own) ? own : job.scene, job }) as Promise<Run>;
    },
    list: (module) => ask({ module }) as Promise<ListedScene>,
    close: () => host.close(),
  };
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
