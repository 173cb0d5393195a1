import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ScratchFolder } from '../../tests/support/scratch-folder.ts';
import { firstDifference } from './first-difference.ts';
import { readInterface, undocumented } from './read-interface.ts';
import { referenceOf } from './reference.ts';
import { reportOf } from './report.ts';

const SHIP = `
interface Hull { readonly mass: number }
/** A ship. */
export class Ship {
  #secret = 1;
  /** @internal */
  constructor(secret: number) { this.#secret = secret; }
  /** What it is made of. */
  hull(): Hull { return { mass: this.#secret }; }
}
export const LIVES = 3;
export const unlisted = 1;
`;
const INDEX = "// Ships. And more.\nexport { LIVES, type Ship } from './ship.ts';";
const folder = new ScratchFolder({
  'first/index.ts': INDEX,
  'first/ship.ts': SHIP,
  'reworded/index.ts': INDEX.replace('./ship.ts', './moved.ts'),
  'reworded/moved.ts': SHIP.replace('What it is made of', 'Its hull'),
  'changed/index.ts': INDEX,
  'changed/ship.ts': SHIP.replace('mass: number', 'mass?: number'),
});
const [first, reworded, changed] = readInterface(
  new Map(['first', 'reworded', 'changed'].map((name) => [name, join(folder.path, name, 'index.ts')])),
).map((path) => [{ ...path, specifier: 'ships' }]);
folder.remove();

test('the report has members, inferred types and the unexported types that they name, and nothing private', () => {
  expect(reportOf(first)).toBe(`## ships

const LIVES = 3;
// Exported as a type only.
class Ship {
  hull(): Hull;
}
// Not exported.
interface Hull {
  readonly mass: number;
}
`);
});

test('a changed member is reported at its line, even in a type that is not exported', () => {
  expect(firstDifference('report', reportOf(first), reportOf(changed))).toMatch(
    /^report:10 .*mass: number.*mass\?: number/s,
  );
});

test('a moved file or a reworded comment changes the reference alone', () => {
  expect(
    firstDifference('report', reportOf(first).replaceAll('\n', '\r\n'), reportOf(reworded)),
  ).toBeUndefined();
  expect(firstDifference('page', referenceOf(first), referenceOf(reworded))).toContain('Its hull');
});

test('an export that is missing from the reference, or has no doc comment, is named', () => {
  const without = referenceOf([{ ...first[0], exports: first[0].exports.slice(1) }]);
  expect(firstDifference('page', without, referenceOf(first))).toContain('LIVES');
  expect(undocumented(first)).toEqual(['LIVES, in ships, has no doc comment.']);
});
