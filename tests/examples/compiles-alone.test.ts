import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compilerOptions, formatDiagnostics } from '../../scripts/typescript-project.ts';
import { repository } from '../support/scratch-folder.ts';

const examples = join(repository, 'examples');
/** The benchmark page is a front for the repository's suite, and no game to copy. */
const names = readdirSync(examples).filter(
  (name) => name !== 'benchmark' && existsSync(join(examples, name, 'index.html')),
);
/** Co-op is Asteroids with more players, and is copied along with it. The duel has co-op's screens for joining. */
const MAY_IMPORT = { 'co-op': ['asteroids'], duel: ['asteroids', 'co-op'] };

const options = compilerOptions();
const host = ts.createCompilerHost(options);
const parse = host.getSourceFile;
const parsed = new Map();
host.getSourceFile = (file, ...rest) => parsed.get(file) ?? parsed.set(file, parse(file, ...rest)).get(file);

// Plugins add their names to the kernel's types, so a file can compile beside other examples and fail without them.
test.each(names)('the example %s compiles alone', (name) => {
  const files = ts.sys.readDirectory(join(examples, name), ['.ts'], ['**/*.test.ts']);
  const program = ts.createProgram(files, options, host);
  const used = program.getSourceFiles().filter(({ fileName }) => join(fileName).startsWith(examples));
  const folders = new Set(used.map(({ fileName }) => fileName.slice(examples.length + 1).split('/')[0]));
  expect([...folders].sort()).toEqual([name, ...(MAY_IMPORT[name] ?? [])].sort());
  expect(formatDiagnostics(used.flatMap((file) => program.getSemanticDiagnostics(file)))).toBe('');
});
