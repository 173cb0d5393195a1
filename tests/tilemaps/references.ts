// Has Tiled's own `tmxrasterizer` draw each map in tiled/, and checks that the reference pictures beside them are what
// it draws. With `--write`, it replaces them. The tests compare Bolide with those pictures, so they need no Tiled.

import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { differingShare } from './differing-share.ts';

const folder = join(import.meta.dirname, 'tiled');
const scratch = mkdtempSync(join(tmpdir(), 'bolide-tiled-'));
const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen', XDG_RUNTIME_DIR: scratch, HOME: scratch };
const maps = readdirSync(folder).filter((file) => file.endsWith('.tmx'));
const read = (path: string): PNG => PNG.sync.read(readFileSync(path));

function isCurrent(map: string): boolean {
  const drawn = join(scratch, 'drawn.png');
  const reference = join(folder, map.replace(/tmx$/, 'png'));
  let path = join(folder, map);
  // The rasterizer of Tiled 1.8 cannot read templates, but the editor can copy them into the map.
  if (readFileSync(path, 'utf8').includes(' template=')) {
    const detached = join(scratch, map);
    execFileSync('tiled', ['--detach-templates', '--export-map', 'tmx', path, detached], { env });
    path = detached;
  }
  execFileSync('tmxrasterizer', ['--no-smoothing', path, drawn], { env });
  if (process.argv.includes('--write')) copyFileSync(drawn, reference);
  if (!existsSync(reference)) return false;
  const [a, b] = [read(drawn), read(reference)];
  return a.width === b.width && a.height === b.height && differingShare(a.data, b.data) === 0;
}

try {
  const stale = maps.filter((map) => !isCurrent(map));
  if (stale.length > 0) {
    console.error(`Tiled draws other pictures for ${stale.join(', ')}. Run npm run test:tiled -- --write.`);
    process.exitCode = 1;
  } else console.log(`Tiled draws the reference pictures of all ${maps.length} maps.`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
