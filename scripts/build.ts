// Compiles what the `exports` of package.json reach into dist/, as ES modules with types.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { entryPoints } from './entry-points.ts';
import { compilerOptions, formatDiagnostics } from './typescript-project.ts';

const VENDOR = 'systems/physics/box2d/vendor';
const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');

const program = ts.createProgram(
  [...entryPoints.values()].map((file) => join(root, file)),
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
cpSync(join(root, VENDOR), join(dist, VENDOR), { recursive: true });
