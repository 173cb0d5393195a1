import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { declarationProgram } from './declarations.ts';
import { type Declared, describeSymbol, statementsOf } from './describe-symbol.ts';

/** One path that a user can import. */
export interface PublicPath {
  readonly specifier: string;
  /** The first sentence of the comment that opens its index. */
  readonly summary: string;
  readonly exports: readonly Declared[];
  /** What those exports are built from, and no path exports. */
  readonly unexported: readonly Declared[];
}

/** Reads the exports of each entry point, given as a specifier and the absolute path of its source. */
export function readInterface(entries: ReadonlyMap<string, string>): PublicPath[] {
  const program = declarationProgram([...entries.values()]);
  const checker = program.getTypeChecker();
  const original = (symbol: ts.Symbol): ts.Symbol =>
    checker.getMergedSymbol(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

  function exportsOf(file: string): ts.Symbol[] {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is in the exports of package.json, but is not a module.`);
    return checker.getExportsOfModule(module);
  }

  const seen = new Set([...entries.values()].flatMap(exportsOf).map(original));
  const reachedFrom = (symbol: ts.Symbol): ts.Symbol[] =>
    statementsOf(symbol)
      .flatMap(identifiersIn)
      .flatMap((identifier) => {
        const found = checker.getSymbolAtLocation(identifier);
        const target = found && original(found);
        if (!target || seen.has(target) || statementsOf(target).length === 0) return [];
        seen.add(target);
        return [target, ...reachedFrom(target)];
      });

  return [...entries].map(([specifier, file]) => {
    const symbols = exportsOf(file);
    return {
      specifier,
      summary: /^\/\/ (.*?\.)(?=\s)/.exec(readFileSync(file, 'utf8'))?.[1] ?? '',
      exports: symbols
        .map((symbol) => describeSymbol(symbol.name, original(symbol), isTypeOnly(symbol)))
        .sort(byName),
      unexported: symbols
        .flatMap((symbol) => reachedFrom(original(symbol)))
        .map((symbol) => describeSymbol(symbol.name, symbol))
        .sort(byName),
    };
  });
}

/** The paths with no summary, and the exports with no doc comment. */
export const undocumented = (paths: readonly PublicPath[]): string[] =>
  paths.flatMap(({ specifier, summary, exports }) => [
    ...(summary ? [] : [`${specifier} has no summary; open its index.ts with a // comment of one sentence.`]),
    ...exports.filter(({ doc }) => !doc).map(({ name }) => `${name}, in ${specifier}, has no doc comment.`),
  ]);

const byName = (a: Declared, b: Declared): number => a.name.localeCompare(b.name, 'en');

const isTypeOnly = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.some(ts.isTypeOnlyImportOrExportDeclaration);

function identifiersIn(node: ts.Node): ts.Identifier[] {
  const found: ts.Identifier[] = ts.isIdentifier(node) ? [node] : [];
  node.forEachChild((child) => void found.push(...identifiersIn(child)));
  return found;
}
