import { accessSync, constants, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { MAX_RESULTS_BYTES, parseResults } from '../parse-results.ts';
import type { Results } from '../results-file.ts';

/** Reads a results file, or throws with the reason. */
export function readResults(path: string): Results {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error(`There is no file "${path}". Write one with --json.`);
  if (stats.size > MAX_RESULTS_BYTES) {
    throw new Error(`"${path}" is over ${MAX_RESULTS_BYTES / 1e6} MB, too large for a results file.`);
  }
  return parseResults(readFileSync(path), `"${path}"`);
}

/** Makes the folder of an output file, and throws now if the file could not be written after the run. */
export function prepareOutput(path: string, extension: RegExp, example: string): void {
  // An option that has lost its value would otherwise take the scene's file, and overwrite it.
  if (!extension.test(path))
    throw new Error(`"${path}" is not a name for this output; give one like ${example}.`);
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder');
    mkdirSync(dirname(path), { recursive: true });
    accessSync(dirname(path), constants.W_OK);
  } catch (cause) {
    throw new Error(`"${path}" cannot be written (${(cause as Error).message}). Choose another.`, { cause });
  }
}

/** Replaces a file whole, so that an interruption never leaves half a baseline. */
export function writeOutput(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, text);
  renameSync(draft, path);
}
