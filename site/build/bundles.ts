import { join } from 'node:path';
import { build, type InlineConfig } from 'vite';
import { examplePages } from '../../examples/page/vite-plugin.ts';
import { entryPoints } from '../../scripts/entry-points.ts';
import examplesConfig from '../../vite.config.ts';
import { libraryFile } from '../playground/library.ts';
import { pageFolders } from './examples.ts';
import { type Output, REPOSITORY } from './output.ts';

/** What an edited example may import beside Bolide, and what its frame needs. */
const PACKAGES = ['pixi.js', 'pixi-filters', 'bitecs', 'planck'];
/** Tools and servers, which do not run in a page. */
const NOT_IN_PAGES = /\/(bench|server)$/;

const site = (path: string): string => join(import.meta.dirname, '..', path);

const bundle = (config: InlineConfig): Promise<unknown> =>
  build({
    configFile: false,
    logLevel: 'error',
    base: './',
    publicDir: false,
    resolve: examplesConfig.resolve,
    ...config,
    build: { emptyOutDir: false, reportCompressedSize: false, ...config.build },
  });

/** Builds every example, and the benchmark page, as a game would be built. */
export function buildExamples({ folder }: Output): Promise<unknown> {
  const root = join(REPOSITORY, 'examples');
  const pages = [...pageFolders(), 'benchmark/frame'].map((name) => join(root, name, 'index.html'));
  const sourceOf = (name: string): string =>
    name === 'benchmark' ? '../../docs/benchmarks.html' : `../../play/${name}.html`;
  return bundle({
    root,
    publicDir: 'public',
    plugins: [examplePages((name) => ({ gallery: '../../gallery.html', source: sourceOf(name) }))],
    build: { outDir: join(folder, 'examples'), assetsDir: 'built', rolldownOptions: { input: pages } },
  });
}

/** Builds each path that an edited example may import as a module, with its wasm inside. */
export function buildLibrary({ folder }: Output): Promise<unknown> {
  const own = [...entryPoints].filter(([path]) => !NOT_IN_PAGES.test(path));
  const entries = [
    ...own.map(([path, file]) => [path, join(REPOSITORY, file)]),
    ...PACKAGES.map((name) => [name, name]),
    ['storage', site('playground/frame/storage.ts')],
  ];
  return bundle({
    root: REPOSITORY,
    build: {
      outDir: join(folder, 'library'),
      assetsInlineLimit: () => true,
      modulePreload: false,
      rolldownOptions: {
        input: Object.fromEntries(entries.map(([path, file]) => [libraryFile(path), file])),
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: '[name]', chunkFileNames: 'part-[hash].js' },
      },
    },
  });
}

/** Builds the scripts and the style of the site's own pages. */
export function buildClient({ folder }: Output): Promise<unknown> {
  return bundle({
    root: site('.'),
    build: {
      outDir: join(folder, 'client'),
      cssCodeSplit: false,
      rolldownOptions: {
        input: { site: site('client/main.ts'), playground: site('playground/main.ts') },
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: '[name]-[hash].js',
          assetFileNames: 'site[extname]',
        },
      },
    },
  });
}
