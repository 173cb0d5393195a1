// Compiles what the `exports` and `bin` of package.json reach into dist/, as ES modules with types.
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { entryPoints } from './entry-points.ts';
import { compilerOptions, formatDiagnostics } from './typescript-project.ts';

/** Folders that ship as they are. */
const COPIED = ['systems/physics/box2d/vendor', 'systems/physics/planck/vendor', 'cli/template'];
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
