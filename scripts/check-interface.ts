// Holds the committed report of the public interface, and the reference, to the source. `--write` renews them.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints } from './entry-points.ts';
import { commandLines } from './interface/command-lines.ts';
import { firstDifference } from './interface/first-difference.ts';
import { readInterface, undocumented } from './interface/read-interface.ts';
import { referenceOf } from './interface/reference.ts';
import { reportOf, section } from './interface/report.ts';
import { saveRequests } from './interface/save-requests.ts';

const ADVICE = `If the change is meant, run \`npm run interface\` and commit what it writes.
A line that leaves or changes in public-interface.txt can break users' code.`;

const inRepository = (file: string): string => join(import.meta.dirname, '..', file);
const paths = readInterface(new Map([...entryPoints].map(([path, file]) => [path, inRepository(file)])));
const files = Object.entries({
  'public-interface.txt': [
    "# Bolide's public interface. `npm run interface` writes this file, and `npm run lint` compares it.\n",
    reportOf(paths),
    section('The bolide command', commandLines()),
    section('Saves over HTTP', await saveRequests()),
  ].join('\n'),
  'docs/reference.md': referenceOf(paths),
});

if (process.argv.includes('--write'))
  for (const [file, text] of files) writeFileSync(inRepository(file), text);

const stale = files.flatMap(([file, text]) => {
  const committed = existsSync(inRepository(file)) ? readFileSync(inRepository(file), 'utf8') : '';
  return firstDifference(file, committed, text) ?? [];
});
const problems = [...undocumented(paths), ...stale, ...(stale.length > 0 ? [ADVICE] : [])];
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
