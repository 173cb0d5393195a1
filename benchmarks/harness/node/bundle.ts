import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { decodeText } from 'bolide/plugin-kit';
import type { InlineConfig, Plugin } from 'vite';
// The built entry imports these by path; naming them here puts them in the package.
import type {} from '../../page/in-browser.ts';
import type {} from '../../page/in-node.ts';
import { loadVite } from './optional-peer.ts';

/** What to build, and for where. */
export interface Sources {
  host: 'browser' | 'node';
  /** Each module's file, by the name that requests use. */
  modules: ReadonlyMap<string, string>;
  /** The project's own Vite settings. */
  config: InlineConfig;
}

/** A production build of some modules. */
export interface Bundle {
  /** The folder, within the one given, whose entry handles this module. Throws if it did not build. */
  folderOf(module: string): string;
  /** Every source file that went in. */
  files: Set<string>;
}

/** The file to load in each folder of a bundle. */
export const ENTRY = 'entry.mjs';

const slashed = (path: string): string => path.replaceAll('\\', '/');

/** Builds the modules together. If that fails it builds each alone, so that a broken one fails only itself. */
export async function bundle(sources: Sources, folder: string): Promise<Bundle> {
  const { build } = await loadVite();
  const files = new Set<string>();
  const attempt = (modules: Sources['modules'], within: string): Promise<string | Error> =>
    build(viteConfig({ ...sources, modules }, join(folder, within), files)).then(
      () => within,
      (error: Error) => new Error(withoutStack(error.message)),
    );

  const together = await attempt(sources.modules, '.');
  const outcomes = new Map<string, string | Error>();
  for (const [index, module] of [...sources.modules].entries()) {
    const isSettled = typeof together === 'string' || sources.modules.size === 1;
    outcomes.set(module[0], isSettled ? together : await attempt(new Map([module]), `alone-${index}`));
  }
  return {
    files,
    folderOf(module) {
      const outcome = outcomes.get(module) ?? new Error(`${module} was not built.`);
      if (outcome instanceof Error) throw outcome;
      return outcome;
    },
  };
}

function withoutStack(message: string): string {
  return stripVTControlCharacters(message)
    .replace(/\n\s+at .*/g, '')
    .replace(/\n\s*\n/g, '\n')
    .trim();
}

function viteConfig({ host, modules, config }: Sources, outDir: string, files: Set<string>): InlineConfig {
  const listener = join(import.meta.dirname, `../../page/in-${host}${extname(import.meta.filename)}`);
  const quoted = (text: string): string => JSON.stringify(slashed(text));
  const loaders = [...modules].map(
    ([name, file]) => `[${JSON.stringify(name)}]: () => import(${quoted(file)})`,
  );
  const input = join(outDir, 'source.js');
  mkdirSync(outDir, { recursive: true });
  writeFileSync(input, `import { listen } from ${quoted(listener)};\nlisten({ ${loaders.join(', ')} });\n`);
  return {
    ...config,
    configFile: false,
    logLevel: 'silent',
    base: './',
    plugins: [sceneFiles(new Set([...modules.values()].map(slashed)), files), ...(config.plugins ?? [])],
    // The build lies outside the project, where Node would find no package.
    ssr: { noExternal: true },
    build: {
      outDir,
      emptyOutDir: false,
      copyPublicDir: host === 'browser',
      ssr: host === 'node',
      target: 'esnext',
      // Minifying changes no timing, and would take the names out of errors and profiles.
      minify: false,
      reportCompressedSize: false,
      rollupOptions: { input, output: { entryFileNames: ENTRY, chunkFileNames: '[name]-[hash].mjs' } },
    },
  };
}

/** Reads scene files however they were saved, and notes every file of the build. */
function sceneFiles(scenes: Set<string>, files: Set<string>): Plugin {
  return {
    name: 'bolide-bench',
    enforce: 'pre',
    load: {
      filter: {
        id: new RegExp([...scenes].map((path) => path.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')).join('|')),
      },
      handler(id) {
        if (!scenes.has(id)) return undefined;
        return { code: decodeText(readFileSync(id), id), moduleType: /\.m?ts$/i.test(id) ? 'ts' : undefined };
      },
    },
    buildEnd() {
      for (const id of this.getModuleIds()) files.add(id);
    },
  };
}
