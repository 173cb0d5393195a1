import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ownFolder, ownManifest } from '../own-package.ts';

/** The name that npm gives the archive. */
export const ARCHIVE: string = `bolide-${ownManifest.version}.tgz`;

/** The files and folders from which npm picks what `files` in package.json names, and the two that it always takes. */
const PACKED = new Set([
  ...ownManifest.files.filter((pattern) => !pattern.startsWith('!')).map((pattern) => pattern.split('/')[0]),
  'LICENSE',
  'README.md',
]);

/**
 * The running Bolide as an archive that npm installs. Where it came from is no use to a new game: that
 * may be a cache, a deleted file or a branch that moves on.
 */
export function packSelf(): Uint8Array {
  if (!existsSync(join(ownFolder, 'dist'))) {
    throw new Error(`This Bolide is not built. Run "npm run build" in ${ownFolder}.`);
  }
  const copy = mkdtempSync(join(tmpdir(), 'bolide-pack-'));
  try {
    for (const name of PACKED) {
      const source = join(ownFolder, name);
      if (existsSync(source)) cpSync(source, join(copy, name), { recursive: true, dereference: true });
    }
    // Without its scripts, or npm would run `prepare`, which needs the source.
    writeFileSync(
      join(copy, 'package.json'),
      JSON.stringify({ ...ownManifest, scripts: undefined }, null, 2),
    );
    // The shell finds npm on Windows.
    execSync('npm pack --pack-destination=. --loglevel=error --no-update-notifier', {
      cwd: copy,
      stdio: 'pipe',
    });
    return readFileSync(join(copy, ARCHIVE));
  } catch (cause) {
    const detail = cause instanceof Error ? cause.message.trim() : cause;
    throw new Error(
      `Could not pack Bolide for the game, so nothing was written. Check that npm runs.\n${detail}`,
      { cause },
    );
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
