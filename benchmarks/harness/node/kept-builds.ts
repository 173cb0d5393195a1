// A machine's speed drifts, often by more than the change that a comparison looks for. So the build behind a results
// file is kept, and a comparison runs it again beside the present one.

import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Sources } from './bundle.ts';

/** The version of the requests that a build answers. It is part of the hash, so older builds are not found. */
const PROTOCOL = 1;

/** The builds that were used least recently are deleted beyond this many. */
const MAX_KEPT = 16;

const cacheFolder = (): string =>
  join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'bolide-bench');

const isHash = (name: string): boolean => /^[0-9a-f]{32}$/.test(name);

function hashOf(folder: string, host: Sources['host']): string {
  const hash = createHash('sha256').update(`${PROTOCOL} ${host}`);
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (!statSync(join(folder, path)).isFile()) continue;
    const bytes = readFileSync(join(folder, path));
    hash.update(`\0${path}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex').slice(0, 32);
}

function markUsed(folder: string): void {
  const now = new Date();
  utimesSync(folder, now, now);
}

/** Copies a build into the user's cache, and returns its hash. It throws if the cache cannot be written. */
export function keepBuild(folder: string, host: Sources['host']): string {
  const [cache, hash] = [cacheFolder(), hashOf(folder, host)];
  const kept = join(cache, hash);
  if (!existsSync(kept) || hashOf(kept, host) !== hash) {
    const draft = `${kept}.${process.pid}`;
    mkdirSync(cache, { recursive: true });
    cpSync(folder, draft, { recursive: true });
    rmSync(kept, { recursive: true, force: true });
    renameSync(draft, kept);
  }
  markUsed(kept);
  const builds = readdirSync(cache)
    .filter((name) => isHash(name.split('.')[0]))
    .map((name) => ({ name, used: statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .sort((a, b) => b.used - a.used);
  for (const { name } of builds.slice(MAX_KEPT)) rmSync(join(cache, name), { recursive: true, force: true });
  return hash;
}

/** Copies a kept build to a folder. It returns false if there is none that is whole and was made for this host. */
export function restoreBuild(hash: string, host: Sources['host'], folder: string): boolean {
  // The hash comes from a results file, and must not lead out of the cache.
  if (!isHash(hash)) return false;
  const kept = join(cacheFolder(), hash);
  try {
    cpSync(kept, folder, { recursive: true });
    markUsed(kept);
    return hashOf(folder, host) === hash;
  } catch {
    return false;
  }
}
