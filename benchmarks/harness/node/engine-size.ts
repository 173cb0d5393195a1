import { dirname, extname, isAbsolute, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Rolldown } from 'vite';
import type { Row } from '../results-file.ts';
import { loadVite } from './optional-peer.ts';

/** An adapter's folder, and which of the files that it fetches on demand a row has used. */
function partsOf({ engine, wasm, threads }: Row['facts']): [adapter: string, fetched: RegExp] | undefined {
  if (engine === 'planck') return ['planck', /\/node_modules\/planck\//];
  if (engine === 'planck-exact') return ['planck', /\/vendor\/planck\.js$/];
  if (engine === 'rapier') return ['rapier', /\/@dimforge\//];
  if (engine !== 'box2d') return undefined;
  const files = [wasm === 'SIMD' ? 'simd' : 'plain', ...(Number(threads) > 1 ? ['thread'] : [])];
  return ['box2d', new RegExp(`/vendor/(${files.join('|')})\\.js$`)];
}

/**
 * The bytes that a row's engine adds to a game's download, minified and gzipped: its adapter, and the library that
 * this fetches. Undefined for an engine that is not one of Bolide's.
 */
export async function engineSize(facts: Row['facts']): Promise<number | undefined> {
  const [adapter, fetched] = partsOf(facts) ?? [];
  if (!fetched) return undefined;
  const { build, normalizePath } = await loadVite();
  const physics = join(import.meta.dirname, '../../../systems/physics');
  const input = normalizePath(join(physics, `${adapter}/index${extname(import.meta.filename)}`));
  const isShared = (id: string): boolean =>
    isAbsolute(id) && !normalizePath(id).startsWith(`${dirname(input)}/`) && !fetched.test(normalizePath(id));
  const { output } = (await build({
    configFile: false,
    logLevel: 'silent',
    publicDir: false,
    build: {
      write: false,
      modulePreload: false,
      reportCompressedSize: false,
      rollupOptions: { input, external: isShared, preserveEntrySignatures: 'allow-extension' },
    },
  })) as Rolldown.RolldownOutput;
  return output
    .filter((file) => file.type === 'chunk')
    .filter(
      ({ isDynamicEntry, moduleIds }) =>
        !isDynamicEntry || moduleIds.some((id) => fetched.test(normalizePath(id))),
    )
    .reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);
}
