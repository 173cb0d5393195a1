import ts from 'typescript';
import { compilerOptions } from '../typescript-project.ts';

/** Other packages' types stay as the names that they are written with, and reading them would triple the time. */
const OTHER_PACKAGE = /\/node_modules\/(?!typescript\/lib\/)/;

/** A program over the declaration files that a build of `sources` would ship, made in memory. */
export function declarationProgram(sources: readonly string[]): ts.Program {
  // Without stable ordering, an inferred union's order depends on unrelated code.
  const options = { ...compilerOptions(), noEmit: false, noCheck: true, types: [], stableTypeOrdering: true };
  const host = { ...ts.createCompilerHost(options), jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const built = ts.createProgram(
    sources,
    { ...options, declaration: true, emitDeclarationOnly: true },
    {
      ...host,
      getSourceFile: (name, language) =>
        OTHER_PACKAGE.test(name) ? undefined : host.getSourceFile(name, language),
    },
  );

  // Each declaration stands in for its source, under the source's name, so imports resolve as they are written.
  function declarationOf(name: string): ts.SourceFile | undefined {
    const source = built.getSourceFile(name);
    let declaration: ts.SourceFile | undefined;
    if (source) {
      built.emit(source, (_, text) => {
        declaration = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
      });
    }
    return declaration;
  }
  return ts.createProgram(sources, { ...options, noLib: true }, { ...host, getSourceFile: declarationOf });
}
