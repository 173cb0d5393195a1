/**
 * Makes the copy of Planck behind `planck({ exact: true })`. Planck keeps `Math.sin`, `cos` and `atan2` in private
 * variables, and their last bits differ between JavaScript engines. The copy lets the adapter replace them.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { patched, root, unexpected, writeVendorFile } from './generated-files.ts';

const CAPTURE = /^var (\S+) = Math\.(sin|cos|atan2);$/gm;
const CAPTURES_EXPECTED = 8;

/** What else Planck may take from `Math`: these give the same bits everywhere, and no step calls `random`. */
const ALLOWED = new Set(['abs', 'ceil', 'floor', 'max', 'min', 'PI', 'random', 'round', 'sqrt']);

/** Planck's module, with one more export: `useTrigonometry`. Throws if it could be inexact in any other way. */
export function withReplaceableTrigonometry(code: string): string {
  const captures = [...code.matchAll(CAPTURE)];
  if (captures.length !== CAPTURES_EXPECTED) {
    unexpected(`planck captures sin, cos and atan2 in ${captures.length} lines, not ${CAPTURES_EXPECTED}`);
  }
  const rest = code.replace(CAPTURE, '').replace(/\/\*[\s\S]*?\*\//g, '');
  const inexact = [...rest.matchAll(/\bMath\.(\w+)|\*\*/g)].find(([, name]) => !ALLOWED.has(name));
  if (inexact) unexpected(`planck uses ${inexact[0]}, which differs between JavaScript engines`);
  const assignments = captures.map(([, variable, name]) => `  ${variable} = functions.${name};\n`).join('');
  const unmapped = patched('planck', code, [[/^\/\/# sourceMappingURL=.*$/m, '']]);
  return `${unmapped}export function useTrigonometry(functions) {\n${assignments}}\n`;
}

export function packagePlanck(): void {
  const read = (file: string): string => readFileSync(join(root, 'node_modules/planck', file), 'utf8');
  writeVendorFile('planck', 'planck.js', withReplaceableTrigonometry(read('dist/planck.mjs')));
  writeVendorFile(
    'planck',
    'planck.d.ts',
    "export * from 'planck';\nexport function useTrigonometry(functions: Pick<Math, 'sin' | 'cos' | 'atan2'>): void;\n",
  );
  writeVendorFile('planck', 'LICENSE', read('LICENSE.txt'));
}
