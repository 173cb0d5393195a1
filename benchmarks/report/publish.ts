// Writes a results file into the docs: the tables of benchmarks.md, and the chart benchmarks.svg.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { decodeText } from 'bolide/plugin-kit';
import { readResults } from '../harness/node/results-on-disk.ts';
import { withResults } from './markdown-tables.ts';
import { svgChart } from './svg-chart.ts';

const USAGE = 'Usage: npx tsx benchmarks/report/publish.ts RESULTS.json [--docs FOLDER]';

try {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { docs: { type: 'string', default: join(import.meta.dirname, '../../docs') } },
  });
  if (positionals.length !== 1) throw new Error(USAGE);
  const results = readResults(positionals[0]);
  const page = join(values.docs, 'benchmarks.md');
  // Both are made before either is written, so a refusal leaves the docs as they were.
  const files = [
    [page, withResults(decodeText(readFileSync(page), page), results)],
    [join(values.docs, 'benchmarks.svg'), svgChart(results)],
  ];
  for (const [file, text] of files) {
    writeFileSync(file, text);
    console.log(`Wrote ${file}`);
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
