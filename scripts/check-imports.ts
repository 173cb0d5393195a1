// Holds the source to the import rules. Biome's own rule sees only the text of an import, not where it leads.
import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import ts from 'typescript';
import { brokenImportRules } from './import-rules.ts';

const tests = ['**/*.test.ts', '**/*.test-d.ts'];
const problems = ['src', 'components', 'systems', 'examples', 'benchmarks', 'cli']
  .flatMap((folder) => ts.sys.readDirectory(folder, ['.ts'], [...tests, '**/vendor']))
  .flatMap((file) => brokenImportRules(relative('.', file).replaceAll(sep, '/'), readFileSync(file, 'utf8')));

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exit(1);
