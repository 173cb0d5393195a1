import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const root: string = join(import.meta.dirname, '../..');

export type Patch = readonly [find: RegExp, replacement: string];

/** Stops the packaging, because a package is not the one that these scripts were written for. */
export function unexpected(what: string): never {
  throw new Error(`${what}; install the locked version, or update scripts/engines/.`);
}

/** Applies every patch to the code of a package, or throws if one finds nothing. */
export function patched(packageName: string, code: string, patches: readonly Patch[]): string {
  return patches.reduce(
    (text, [find, replacement]) =>
      text.search(find) >= 0
        ? text.replace(find, replacement)
        : unexpected(`${packageName} no longer contains ${find}`),
    code,
  );
}

/** Leaves a file that is already right alone, since another command may be reading it. */
export function writeVendorFile(adapter: string, name: string, text: string): void {
  const file = join(root, 'systems/physics', adapter, 'vendor', name);
  mkdirSync(dirname(file), { recursive: true });
  if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text);
}
