// Installs the locked dependencies when they are missing or stale. Plain JavaScript: it runs before they exist.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const repository = fileURLToPath(new URL('..', import.meta.url));
// The site has packages of its own: `node scripts/install.js site`.
const root = join(repository, process.argv[2] ?? '');
const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8').replace(/^\uFEFF/, ''));
const installedVersion = (folder) =>
  existsSync(join(root, folder, 'package.json')) ? readJson(folder, 'package.json').version : undefined;

function isCurrent() {
  // npm writes this file last, so an interrupted first install has none.
  if (!existsSync(join(root, 'node_modules/.package-lock.json'))) return false;
  const { dependencies, devDependencies } = readJson('package.json');
  const declared = Object.keys({ ...dependencies, ...devDependencies });
  const locked = Object.entries(readJson('package-lock.json').packages);
  return (
    declared.every((name) => installedVersion(`node_modules/${name}`)) &&
    locked.every(([folder, entry]) => !folder || entry.optional || installedVersion(folder) === entry.version)
  );
}

const floor = readJson('package.json').engines.node.replace('>=', '');
if (process.versions.node.localeCompare(floor, 'en', { numeric: true }) < 0) {
  console.error(`Bolide needs Node ${floor} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

if (!isCurrent()) {
  console.error('Installing dependencies...');
  // The examples and tests run from source, so the `prepare` build is left out. The shell finds npm on Windows.
  const { status } = spawnSync(
    'npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund --loglevel=warn',
    {
      cwd: root,
      shell: true,
      stdio: ['ignore', 2, 2],
    },
  );
  process.exit(status ?? 1);
}
