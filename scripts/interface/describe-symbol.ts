import ts from 'typescript';

/** A name, and what it is declared as. */
export interface Declared {
  readonly name: string;
  /** Its doc comment, or nothing. */
  readonly doc: string;
  /** Its declarations, with the comments of their members. */
  readonly documented: string;
  /** The same with no comments. */
  readonly signature: string;
}

/**
 * The top-level statements that declare a symbol: several for overloads, for a value and a type of one name, and
 * for an interface that other modules add to. Values come first.
 */
export function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(({ parent }) => parent && (ts.isSourceFile(parent) || ts.isModuleBlock(parent)))
    .sort((a, b) => Number(ts.isVariableStatement(b)) - Number(ts.isVariableStatement(a)));
}

/** Describes a symbol of a declaration file. `isTypeOnly` says that its value, if it has one, cannot be imported. */
export function describeSymbol(name: string, symbol: ts.Symbol, isTypeOnly = false): Declared {
  const statements = statementsOf(symbol);
  const isMerged = statements.length > 1 && statements.every(ts.isInterfaceDeclaration);
  const text = isMerged ? merged(name, statements) : statements.map(textOf).join('\n');
  const note = isTypeOnly && symbol.flags & ts.SymbolFlags.Value ? '// Exported as a type only.\n' : '';
  const documented = note + text;
  const signature = documented.replace(/^ *\/\*\*[\s\S]*?\*\/\n/gm, '');
  return { name, doc: statements.flatMap(docOf).join('\n\n'), documented, signature };
}

function merged(name: string, parts: readonly ts.InterfaceDeclaration[]): string {
  const members = parts.flatMap(({ members }) => members.map((member) => `  ${textOf(member)}\n`));
  return `interface ${name} {\n${members.sort().join('')}}`;
}

/** Leaves out what tells a reader nothing, and what would change when a file is moved. */
const textOf = (node: ts.Node): string =>
  node
    .getText()
    .replaceAll('\r\n', '\n')
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\(["']\.[^"']*["']\)\./g, '')
    .replace(/^ *#private;\n/gm, '')
    .replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2));

function docOf(statement: ts.Node): string[] {
  const node = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  const comments = ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc);
  return comments.slice(-1).map((comment) =>
    comment
      .getText()
      .replaceAll('\r\n', '\n')
      .slice('/**'.length, -'*/'.length)
      .replace(/^ *\* ?/gm, '')
      .trim(),
  );
}
