import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compilerOptions, formatDiagnostics } from '../scripts/typescript-project.ts';
import { manualPages } from './support/manual-pages.ts';
import { repository } from './support/scratch-folder.ts';

const absolute = (path: string) => join(repository, path).replaceAll('\\', '/');

/**
 * Each TypeScript block of a page as a module, padded so that an error gives the page's own line number.
 * A block that opens with `ts continued` is compiled as the end of the module before it.
 */
function codeBlocks(page: string, markdown: string): [name: string, code: string][] {
  const lines = (text: string) => text.split('\n').length;
  let code = '';
  return [...markdown.matchAll(/^ *```(?:ts|typescript)\b(.*)\r?\n([\s\S]*?)^ *```/gm)].map(
    (match, index) => {
      const before = match[1].trim() === 'continued' ? code : '';
      code = before + '\n'.repeat(lines(markdown.slice(0, match.index)) + 1 - lines(before)) + match[2];
      return [absolute(`${page}.block-${index + 1}.ts`), `${code}export {};`];
    },
  );
}

// The reference shows declarations, which are no modules.
const blocks = manualPages
  .filter((page) => page !== 'docs/reference.md')
  .flatMap((page) => codeBlocks(page, readFileSync(absolute(page), 'utf8')));
const examples = ['src', 'components', 'systems', 'benchmarks']
  .flatMap((folder) => ts.sys.readDirectory(absolute(folder), ['.ts'], ['**/vendor']))
  .flatMap((file) => {
    const source = readFileSync(file, 'utf8');
    // Without their stars, doc comments are Markdown.
    return source.includes('@example')
      ? codeBlocks(relative(repository, file), source.replace(/^ *\* ?/gm, ''))
      : [];
  });
const [mistake] = codeBlocks('mistake.md', "# Title\n\n```ts\nimport { nothing } from 'bolide';\n```\n");
const typeTests = ts.sys.readDirectory(repository, ['.ts'], ['**/node_modules', 'dist'], ['**/*.test-d.ts']);

// One program for everything: loading the libraries' types is most of the cost.
const modules = new Map([...blocks, ...examples, mistake]);
const options = compilerOptions();
const host = ts.createCompilerHost(options);
host.readFile = (file) => modules.get(file) ?? ts.sys.readFile(file);
const program = ts.createProgram([...modules.keys(), ...typeTests], options, host);

function errorsIn(file: string): string {
  const source = program.getSourceFile(file);
  if (!source) return `${file} was not compiled.`;
  return formatDiagnostics([
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ]);
}

test('every TypeScript block in the README and the docs compiles', () => {
  expect(blocks.length).toBeGreaterThan(0);
  expect(blocks.map(([name]) => errorsIn(name)).join('')).toBe('');
});

test('every example in a doc comment compiles, and twenty files or more have one', () => {
  expect(new Set(examples.map(([name]) => name.replace(/\.block-.*/, ''))).size).toBeGreaterThanOrEqual(20);
  expect(examples.map(([name]) => errorsIn(name)).join('')).toBe('');
});

test('a mistake in a block is reported at its line of the page', () => {
  expect(errorsIn(mistake[0])).toMatch(/^mistake\.md.*\(4,\d+\).*no exported member 'nothing'/);
});

test.each(typeTests)('the types hold in %s', (file) => {
  expect(errorsIn(file)).toBe('');
});
