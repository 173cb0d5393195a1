// Holds the committed report of the public interface, and the reference, to the source. `--write` renews them.
// Also fails if the report lacks a line that the latest release's had.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints } from './entry-points.ts';
import { commandLines } from './interface/command-lines.ts';
import { firstDifference } from './interface/first-difference.ts';
import { lostLines } from './interface/lost-lines.ts';
import { readInterface, undocumented } from './interface/read-interface.ts';
import { referenceOf } from './interface/reference.ts';
import { reportOf, section } from './interface/report.ts';
import { saveRequests } from './interface/save-requests.ts';

const IF_STALE = 'If the change is meant, run `npm run interface` and commit what it writes.';
const IF_LOST =
  "A released line that changes can break users' code. Keep it, and add an overload or an optional member beside it.";

const inRepository = (file: string): string => join(import.meta.dirname, '..', file);
const paths = readInterface(new Map([...entryPoints].map(([path, file]) => [path, inRepository(file)])));
const report = [
  "# Bolide's public interface. `npm run interface` writes this file, and `npm run lint` compares it.\n",
  reportOf(paths),
  section('The bolide command', commandLines()),
  section('Saves over HTTP', await saveRequests()),
].join('\n');
const files = Object.entries({ 'public-interface.txt': report, 'docs/reference.md': referenceOf(paths) });

if (process.argv.includes('--write'))
  for (const [file, text] of files) writeFileSync(inRepository(file), text);

const stale = files.flatMap(([file, text]) => {
  const committed = existsSync(inRepository(file)) ? readFileSync(inRepository(file), 'utf8') : '';
  return firstDifference(file, committed, text) ?? [];
});
const released = readFileSync(inRepository('scripts/interface/released.txt'), 'utf8');
const lost = lostLines(released, report).map((line) => `Gone since the release, from ${line}`);
const advised = (lines: string[], advice: string): string[] => (lines.length > 0 ? [...lines, advice] : []);
const problems = [...undocumented(paths), ...advised(stale, IF_STALE), ...advised(lost, IF_LOST)];
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
