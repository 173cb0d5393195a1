// Compiles what the `exports` and `bin` of package.json reach into dist/, as ES modules with types,
// and writes llms.txt, the index of the manual that the package carries.
import { chmodSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { entryPoints } from './entry-points.ts';
import { llmsText } from './manual.ts';
import { compilerOptions, formatDiagnostics } from './typescript-project.ts';

/** Folders that ship as they are. */
const COPIED = ['systems/physics/box2d/vendor', 'systems/physics/planck/vendor'];
const ABOUT_THE_PACKAGE = `
## In this package

- [Examples](./examples): The source of the examples that the pages link to.
- [Types](./dist): Each export has its doc comment in a \`.d.ts\` file.

The manual's PNG pictures are left out, to keep the package small.
`;
const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');

const program = ts.createProgram(
  [...entryPoints.values(), 'cli/main.ts'].map((file) => join(root, file)),
  // Checking is the job of `npm run typecheck`; a git install should not wait for it.
  { ...compilerOptions(), noEmit: false, noCheck: true, declaration: true, rootDir: root, outDir: dist },
);
rmSync(dist, { recursive: true, force: true });
const problems = [
  ...program.getOptionsDiagnostics(),
  ...program.getSyntacticDiagnostics(),
  ...program.emit().diagnostics,
];
if (problems.length > 0) {
  console.error(formatDiagnostics(problems));
  process.exit(1);
}
for (const folder of COPIED) cpSync(join(root, folder), join(dist, folder), { recursive: true });
chmodSync(join(dist, 'cli/main.js'), 0o755);
writeFileSync(join(root, 'llms.txt'), llmsText('./') + ABOUT_THE_PACKAGE);
