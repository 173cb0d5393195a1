import { dirname, isAbsolute, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, normalizePath, type Rolldown } from 'vite';
import { entryPoints } from '../../scripts/entry-points.ts';
import type { DownloadSize } from '../harness/results-file.ts';

const ROOT = join(import.meta.dirname, '../..');
const LEAST_GAME = join(import.meta.dirname, 'least-game.ts');
const KERNEL_TARGET = 20_000;
/** A file fetched on demand gets its own line from this many minified bytes; a smaller one counts with its path. */
const LISTED_APART = 40_000;
/** Tools and servers, which no page downloads. */
const NOT_SHIPPED = /\/(bench|conformance|server|node)(\/|$)/;

const entries = new Map([...entryPoints].map(([path, file]) => [path, normalizePath(join(ROOT, file))]));
/** Deepest first, so that an adapter's files are its own and not those of `bolide/physics`. */
const folders = [...entries].map(([path, file]) => ({ path, folder: `${dirname(file)}/` }));
folders.sort((a, b) => b.folder.length - a.folder.length);

/**
 * Bundles each public path as an app's production build would, with every export kept. The other paths and Pixi
 * are left out, so each size is that path's own; bitecs and Planck count with the paths that import them.
 */
export async function measureSizes(
  paths = [...entries.keys()].filter((path) => !NOT_SHIPPED.test(path)),
): Promise<DownloadSize[]> {
  const sizes: DownloadSize[] = [];
  for (const path of paths) {
    const input = entries.get(path);
    if (!input)
      throw new Error(`There is no public path "${path}". Choose from: ${[...entries.keys()].join(', ')}.`);
    if (path !== 'bolide') sizes.push(...sizesOf(path, await bundle(path, input)));
    else {
      const least = sizesOf('bolide: what every game loads', await bundle(path, LEAST_GAME));
      const whole = sizesOf('bolide: every export', await bundle(path, input));
      sizes.push(...[...least, ...whole].map((size) => ({ ...size, atMost: KERNEL_TARGET })));
    }
  }
  return sizes;
}

async function bundle(path: string, input: string): Promise<Rolldown.OutputChunk[]> {
  const isForeign = (id: string): boolean =>
    id !== input && isAbsolute(id)
      ? (folders.find(({ folder }) => normalizePath(id).startsWith(folder))?.path ?? path) !== path
      : id.startsWith('pixi.js');
  const built = await build({
    configFile: false,
    root: ROOT,
    logLevel: 'silent',
    resolve: { alias: [{ find: /^bolide$/, replacement: join(ROOT, 'src/index.ts') }] },
    build: {
      write: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: { input, external: isForeign, preserveEntrySignatures: 'allow-extension' },
    },
  });
  return (built as Rolldown.RolldownOutput).output.filter((file) => file.type === 'chunk');
}

function sizesOf(title: string, chunks: Rolldown.OutputChunk[]): DownloadSize[] {
  const apart = chunks.filter((chunk) => chunk.isDynamicEntry && chunk.code.length >= LISTED_APART);
  const own = chunks.filter((chunk) => !apart.includes(chunk));
  const packages = own
    .flatMap((chunk) => chunk.moduleIds)
    .flatMap((id) => /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(normalizePath(id))?.[1] ?? []);
  const name = [title, ...new Set(packages)].join(' with ');
  return [
    { name, ...weigh(own) },
    ...apart.map((chunk) => ({ name: `${title}: ${chunk.name}, on demand`, ...weigh([chunk]) })),
  ];
}

function weigh(chunks: Rolldown.OutputChunk[]): Pick<DownloadSize, 'minified' | 'gzipped'> {
  return {
    minified: chunks.reduce((sum, { code }) => sum + Buffer.byteLength(code), 0),
    gzipped: chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0),
  };
}
