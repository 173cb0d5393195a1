// Packs the build into game.zip, with index.html at the top, as itch.io wants it. `npm run zip` builds first.

import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { zipSync } from 'fflate';

const BUILD = 'dist';
const ZIP = 'game.zip';

const files = readdirSync(BUILD, { recursive: true })
  .filter((path) => statSync(join(BUILD, path)).isFile())
  // A zip has forward slashes, also on Windows.
  .map((path) => [path.replaceAll(sep, '/'), readFileSync(join(BUILD, path))]);

const zip = zipSync(Object.fromEntries(files), { level: 9 });
writeFileSync(ZIP, zip);
console.log(`Wrote ${ZIP}: ${files.length} files, ${Math.ceil(zip.length / 1000)} KB.`);
