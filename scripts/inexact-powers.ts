import ts from 'typescript';
import { SIMULATION } from './import-rules.ts';

const OPERATORS = [ts.SyntaxKind.AsteriskAsteriskToken, ts.SyntaxKind.AsteriskAsteriskEqualsToken];
/** A whole power of two is the same in every JavaScript engine. */
const EXACT = /^2 \*\* \d+$/;

/** A message for each `**` in simulation code. It is `Math.pow` by another name, which Biome cannot forbid. */
export function inexactPowers(file: string, source: string): string[] {
  if (!SIMULATION.test(file)) return [];
  const tree = ts.createSourceFile(file, source, ts.ScriptTarget.Latest);
  const problems: string[] = [];
  const visit = (node: ts.Node): void => {
    const isPower = ts.isBinaryExpression(node) && OPERATORS.includes(node.operatorToken.kind);
    if (isPower && !EXACT.test(node.getText(tree))) {
      const { line } = tree.getLineAndCharacterOfPosition(node.getStart(tree));
      problems.push(`${file}:${line + 1} uses **, whose result differs between machines; multiply instead.`);
    }
    node.forEachChild(visit);
  };
  visit(tree);
  return problems;
}
