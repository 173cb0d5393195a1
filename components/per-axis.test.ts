import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const withoutComments = (source) => source.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '');

test('no schema or set of rules is a literal of x and y alone, which would slow down every vector', () => {
  const root = join(import.meta.dirname, '..');
  const files = ['src', 'components', 'systems']
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
    )
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'));
  const literal = /\{\s*x: ('\w+'|finite),\s*y: ('\w+'|finite),?\s*\}/;
  expect(files).toContain(join('components', 'pose.ts'));
  expect(
    files.filter((file) => literal.test(withoutComments(readFileSync(join(root, file), 'utf8')))),
  ).toEqual([]);
});
