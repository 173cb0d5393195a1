import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ownManifest } from '../own-package.ts';
import { escapedTitle, packageName } from './game-name.ts';
import { ARCHIVE, packSelf } from './pack-self.ts';
import type { Files } from './write-all.ts';

const TEMPLATE = join(import.meta.dirname, '../template');

/** Every file of a new game: the template under its own title, a package.json, and Bolide itself. */
export function projectFiles(name: string): Files {
  const files = new Map<string, string | Uint8Array>();
  for (const path of readdirSync(TEMPLATE, { recursive: true, encoding: 'utf8' })) {
    if (statSync(join(TEMPLATE, path)).isDirectory()) continue;
    const text = readFileSync(join(TEMPLATE, path), 'utf8').replaceAll('GAME_TITLE', () =>
      escapedTitle(name),
    );
    // npm leaves a file named .gitignore out of a package.
    files.set(path === 'gitignore' ? '.gitignore' : path, text);
  }
  files.set('package.json', `${JSON.stringify(manifest(name), null, 2)}\n`);
  files.set(`vendor/${ARCHIVE}`, packSelf());
  return files;
}

/** The tools are those that Bolide itself is tested with. */
function manifest(name: string): object {
  const { typescript, vite, vitest } = ownManifest.devDependencies;
  return {
    name: packageName(name),
    private: true,
    type: 'module',
    engines: ownManifest.engines,
    scripts: {
      start: 'vite',
      dev: 'vite',
      test: 'vitest run',
      bench: 'bolide bench game.bench.ts',
      typecheck: 'tsc',
      build: 'tsc && vite build --base=./',
      preview: 'vite preview',
    },
    dependencies: { bolide: `file:vendor/${ARCHIVE}`, 'pixi.js': ownManifest.peerDependencies['pixi.js'] },
    devDependencies: { typescript, vite, vitest },
  };
}
