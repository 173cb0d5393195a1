// The rules that Biome cannot hold: where an import leads, cycles made of types, and `**` in the simulation.
import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import ts from 'typescript';
import { importCycles } from './import-cycles.ts';
import { brokenImportRules } from './import-rules.ts';
import { inexactPowers } from './inexact-powers.ts';

const tests = ['**/*.test.ts', '**/*.test-d.ts'];
const sources = new Map(
  ['src', 'components', 'systems', 'examples', 'benchmarks', 'cli']
    .flatMap((folder) => ts.sys.readDirectory(folder, ['.ts'], [...tests, '**/vendor']))
    .map((file) => [relative('.', file).replaceAll(sep, '/'), readFileSync(file, 'utf8')]),
);
const problems = [
  ...[...sources].flatMap(([file, source]) => brokenImportRules(file, source)),
  ...[...sources].flatMap(([file, source]) => inexactPowers(file, source)),
  ...importCycles(sources),
];

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exit(1);
