import { expect, test } from 'vitest';
import { lostLines } from './lost-lines.ts';

const RELEASED = `# A comment

## bolide

interface A {
  x: number;
}
// Not exported.
interface B {
  x: number;
}

## bolide/wrap

function wrap(): void;
`;

test('a report that only grows has lost nothing', () => {
  const grown = RELEASED.replace('// Not exported.\n', 'const c = 1;\n').replace(
    'A {\n',
    'A {\n  y?: number;\n',
  );
  expect(lostLines(RELEASED, grown.replaceAll('\n', '\r\n'))).toEqual([]);
});

test('a member is lost although another declaration has the same line', () => {
  expect(lostLines(RELEASED, RELEASED.replace('  x: number;\n', ''))).toEqual([
    'bolide: interface A { x: number;',
  ]);
});

test('an export that changes, or moves to another path, is lost', () => {
  for (const changed of [RELEASED.replace('wrap()', 'wrap(a: 1)'), RELEASED.replace('/wrap', '/other')]) {
    expect(lostLines(RELEASED, changed)).toEqual(['bolide/wrap: function wrap(): void;']);
  }
});
