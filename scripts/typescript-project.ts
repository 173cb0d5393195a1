import { join } from 'node:path';
import ts from 'typescript';

const root = join(import.meta.dirname, '..');

/** The options in tsconfig.json, for scripts and tests that drive the compiler themselves. */
export function compilerOptions(): ts.CompilerOptions {
  const file = join(root, 'tsconfig.json');
  const { config, error } = ts.readConfigFile(file, ts.sys.readFile);
  if (error) throw new Error(formatDiagnostics([error]));
  return ts.parseJsonConfigFileContent(config, ts.sys, root, undefined, file).options;
}

/** Compiler messages as `tsc` prints them; empty when there are none. */
export function formatDiagnostics(diagnostics: readonly ts.Diagnostic[]): string {
  return ts.formatDiagnostics(diagnostics, {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => root,
    getNewLine: () => '\n',
  });
}
