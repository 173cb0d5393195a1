import fc from 'fast-check';
import { expect, test } from 'vitest';
import { escapedTitle, packageName } from './game-name.ts';

test.each([
  ['my-game', 'my-game'],
  ['Mon Été 2!', 'mon-ete-2'],
  ['小惑星', 'game'],
  ['Bolide', 'bolide-game'],
])('the folder %s holds the package %s', (folder, name) => {
  expect(packageName(folder)).toBe(name);
});

test('any folder gives a name that npm accepts', () => {
  const property = fc.property(fc.string({ unit: 'grapheme', maxLength: 255, size: 'max' }), (folder) => {
    expect(packageName(folder)).toMatch(/^[a-z0-9][a-z0-9-]{0,213}$/);
  });
  fc.assert(property, { seed: 1 });
});

test('a title is text, never markup', () => {
  expect(escapedTitle('Été &amp; [_x_]')).toBe('Été &#38;amp; &#91;&#95;x&#95;&#93;');
});
