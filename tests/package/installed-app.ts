import { exec, execFile } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { repository, ScratchFolder } from '../support/scratch-folder.ts';

/** Where, in an app that was installed from `npm pack`, the packed package is kept. */
export const TARBALL = 'bolide.tgz';

const PAGE = '<!doctype html><script type="module" src="./main.ts"></script>';

// A user's shell: nothing of the test run or of a git hook, though npm's settings stay.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_ENV|NODE_PATH|VITEST.*|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_config_local_prefix)$/i.test(name),
  ),
);

async function output(running: Promise<{ stdout: string }>): Promise<string> {
  try {
    return (await running).stdout;
  } catch (cause) {
    const { message, stdout } = cause as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`);
  }
}

/** Runs a command line in `cwd` and returns what it printed. Rejects when it fails. */
export const shell = (cwd: string, command: string): Promise<string> =>
  output(promisify(exec)(command, { cwd, env }));

/** Installs the dependencies of the project in `cwd`. */
export const install = (cwd: string): Promise<string> =>
  shell(cwd, 'npm install --prefer-offline --no-audit --no-fund');

/** Runs Node in `cwd` and returns what it printed. Rejects when it fails or does not exit by itself. */
export const node = (cwd: string, ...args: string[]): Promise<string> =>
  output(promisify(execFile)(process.execPath, args, { cwd, env, timeout: 90_000 }));

const BUILD_TOOLS = [
  '@dimforge/rapier2d-deterministic-compat',
  '@types/node',
  'box2d3-wasm',
  'pixi.js',
  'planck',
  'tsx',
  'typescript',
  'vite',
];

/** A git install fetches every development dependency. Those of the tests and benchmarks would only slow it. */
function keepBuildTools(source: string): void {
  const file = join(source, 'package.json');
  const manifest = JSON.parse(readFileSync(file, 'utf8'));
  const kept = Object.entries(manifest.devDependencies).filter(([name]) => BUILD_TOOLS.includes(name));
  writeFileSync(file, JSON.stringify({ ...manifest, devDependencies: Object.fromEntries(kept) }));
}

/** The two ways to get the package, each turning a copy of the source into something `npm install` takes. */
const ORIGINS: Record<string, (source: string) => Promise<string>> = {
  async 'npm pack'(source) {
    symlinkSync(join(repository, 'node_modules'), join(source, 'node_modules'), 'junction');
    const printed = await shell(source, 'npm pack --silent');
    return join(source, printed.trim().split('\n').at(-1) ?? '');
  },
  async 'a git URL'(source) {
    keepBuildTools(source);
    const settings = '-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
    await shell(source, `git init -q && git add . && git ${settings} commit -qm Source`);
    return `git+${pathToFileURL(source)}`;
  },
};

/** Makes `app` a project whose one dependency is the package, as the working tree has it now. */
export async function installApp(app: ScratchFolder, origin: string): Promise<void> {
  const source = new ScratchFolder();
  try {
    const listed = await shell(repository, 'git ls-files -z --cached --others --exclude-standard');
    for (const file of listed.split('\0')) {
      if (file && existsSync(join(repository, file))) cpSync(join(repository, file), join(source.path, file));
    }
    cpSync(join(import.meta.dirname, 'app'), app.path, { recursive: true });
    for (const page of ['box2d', 'planck', 'rapier', 'tour']) app.write({ [`${page}/index.html`]: PAGE });
    const dependencies = { bolide: await ORIGINS[origin](source.path) };
    app.write({ 'package.json': JSON.stringify({ private: true, type: 'module', dependencies }) });
    if (dependencies.bolide.endsWith('.tgz')) cpSync(dependencies.bolide, join(app.path, TARBALL));
    await install(app.path);
  } finally {
    source.remove();
  }
}
