import { join } from 'node:path';
import { defineConfig } from 'vite';
import { benchmarkPage } from './examples/benchmark/vite-plugin.ts';
import { examplePages } from './examples/page/vite-plugin.ts';

const here = import.meta.dirname;

/** The examples, run against the source. */
export default defineConfig({
  root: join(here, 'examples'),
  cacheDir: join(here, 'node_modules/.vite'),
  appType: 'mpa',
  plugins: [examplePages(), benchmarkPage()],
  resolve: {
    // The same convention as `paths` in tsconfig.json.
    alias: [
      { find: /^bolide$/, replacement: join(here, 'src/index.ts') },
      { find: /^bolide\/components$/, replacement: join(here, 'components/index.ts') },
      { find: /^bolide\/bench$/, replacement: join(here, 'benchmarks/index.ts') },
      { find: /^bolide\/(geometry|plugin-kit|save-json)$/, replacement: join(here, 'src/$1/index.ts') },
      { find: /^bolide\/(.+)$/, replacement: join(here, 'systems/$1/index.ts') },
    ],
  },
  optimizeDeps: {
    // A dependency that Vite discovers late reloads the page, mid-game or mid-test.
    include: [
      '@dimforge/rapier2d-deterministic-compat',
      'bitecs',
      'clipper2-ts',
      'colyseus.js',
      'fzstd',
      'pixi.js',
      'pixi.js/unsafe-eval',
      'pixi-filters',
      'planck',
      'txml/txml',
    ],
    // The benchmark page is built apart, with its peers.
    entries: ['**/index.html', '!benchmark/**'],
  },
  server: { fs: { allow: [here] } },
});
