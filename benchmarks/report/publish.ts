// Writes results into the docs, and measures nothing: the tables of benchmarks.md, and the chart benchmarks.svg.
import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { PartsFolder } from '../all/parts-folder.ts';
import { messageOf } from '../harness/format-values.ts';
import { readResults } from '../harness/node/results-on-disk.ts';
import { DOCS, writePage } from './write-page.ts';

const USAGE = `Usage: npx tsx benchmarks/report/publish.ts RESULTS [--docs FOLDER]
RESULTS is a file from --json, or the folder that npm run bench:all filled.`;

try {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { docs: { type: 'string', default: DOCS } },
  });
  if (positionals.length !== 1) throw new Error(USAGE);
  const [path] = positionals;
  const figures = statSync(path, { throwIfNoEntry: false })?.isDirectory()
    ? new PartsFolder(path).figures()
    : { results: readResults(path), extras: new Map() };
  writePage(values.docs, figures);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
