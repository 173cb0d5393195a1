import { extname, join } from 'node:path';
import { build, type Connect, type Plugin, type Rolldown } from 'vite';

const BASE = '/benchmark/';
const SOURCES = ['benchmarks', 'src', 'components', 'systems'].map((folder) =>
  join(import.meta.dirname, '../..', folder),
);
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
};

type Files = Map<string, string | Uint8Array>;

/** Isolation sharpens `performance.now()` from 100 to 5 microseconds. */
const isolate: Connect.NextHandleFunction = (_request, response, next) => {
  response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
  response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
  next();
};

/**
 * Has the development server answer for this page from a production build, made when the page is first opened and
 * again after an edit. It then times what a game would ship, and the server never loads or pre-bundles a peer.
 */
export function benchmarkPage(): Plugin {
  return {
    name: 'benchmark-page',
    configurePreviewServer: (server) => void server.middlewares.use(BASE, isolate),
    configureServer(server) {
      let files: Promise<Files> | undefined;
      let stale = true;
      server.watcher.on('all', () => {
        stale = true;
      });
      server.middlewares.use(BASE, isolate);
      server.middlewares.use((request, response, next) => {
        const [path, query = ''] = (request.url ?? '').split('?');
        // The gallery reads this page's title from its source.
        if (!path.startsWith(BASE) || /(^|&)raw(=|&|$)/.test(query)) return next();
        const name = path.slice(BASE.length).replace(/^(frame\/)?$/, '$1index.html');
        // Only opening the page rebuilds it, so the code never changes in the middle of a benchmark.
        if (!files || (stale && name === 'index.html')) {
          stale = false;
          files = buildPage(server.config.configFile);
          server.watcher.add(SOURCES);
        }
        files.then((built) => {
          const content = built.get(name);
          if (content === undefined) return next();
          response.setHeader('Content-Type', TYPES[extname(name)] ?? 'application/octet-stream');
          response.end(content);
        }, next);
      });
    },
  };
}

async function buildPage(configFile: string | undefined): Promise<Files> {
  const root = import.meta.dirname;
  const { output } = (await build({
    configFile,
    root,
    base: BASE,
    logLevel: 'error',
    // The development server has already set NODE_ENV for this process.
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      reportCompressedSize: false,
      rolldownOptions: { input: [join(root, 'index.html'), join(root, 'frame/index.html')] },
    },
  })) as Rolldown.RolldownOutput;
  return new Map(output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source]));
}
