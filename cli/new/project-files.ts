import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ownFolder, ownManifest } from '../own-package.ts';
import { escapedTitle, packageName } from './game-name.ts';
import { ARCHIVE, packSelf } from './pack-self.ts';
import type { Template } from './templates.ts';
import type { Files } from './write-all.ts';

/** Every file of a new game: the template under its own title, a package.json, and Bolide itself. */
export function projectFiles(name: string, template: Template): Files {
  return new Map([
    ...templateFiles(name, template),
    ['package.json', `${JSON.stringify(manifest(name), null, 2)}\n`],
    [`vendor/${ARCHIVE}`, packSelf()],
  ]);
}

/** The template's files. Only the page and the README are read as text; the rest are copied byte for byte. */
function templateFiles(name: string, { folders }: Template): Files {
  const copied = Object.entries(folders).flatMap(([from, to]) => readFolder(join(ownFolder, from), to));
  const {
    gitignore,
    'about.md': about,
    'README.md': readme,
    'index.html': page,
    ...rest
  } = Object.fromEntries(copied);
  const titled = (text: string): string => text.replaceAll('GAME_TITLE', () => escapedTitle(name));
  return new Map<string, string | Uint8Array>([
    ...Object.entries(rest),
    // npm leaves a file named .gitignore out of a package.
    ['.gitignore', gitignore],
    ['README.md', titled(String(readme).replace('ABOUT_THE_GAME', () => String(about).trim()))],
    ['index.html', titled(String(page))],
  ]);
}

/** Each file under `folder`, by the path that it gets under `destination`. */
function readFolder(folder: string, destination: string): [string, Buffer][] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => [join(destination, path), readFileSync(join(folder, path))]);
}

/** The tools are those that Bolide itself is tested with. */
function manifest(name: string): object {
  const { fflate, typescript, vite, vitest } = ownManifest.devDependencies;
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
      zip: 'npm run build && node zip.js',
    },
    dependencies: { bolide: `file:vendor/${ARCHIVE}`, 'pixi.js': ownManifest.peerDependencies['pixi.js'] },
    devDependencies: { fflate, typescript, vite, vitest },
  };
}
