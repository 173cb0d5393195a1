// Asteroids shows what a user's game looks like, so it may do nothing that theirs should not need.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { repository } from '../support/scratch-folder.ts';

const root = join(repository, 'examples/asteroids');
const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
    .map((file) => ({ file, text: readFileSync(join(folder, file), 'utf8') }));
const sources = sourcesIn(root);

/** The text of each node of a source that passes a test. */
function find(text, passes) {
  const found = [];
  const visit = (node) => {
    if (passes(node)) found.push(node.getText());
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('source.ts', text, ts.ScriptTarget.Latest, true));
  return found;
}

const castsIn = (text) => [
  ...find(
    text,
    (node) =>
      (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) ||
      ts.isNonNullExpression(node) ||
      node.kind === ts.SyntaxKind.AnyKeyword,
  ),
  ...(text.match(/@ts-\S+/g) ?? []),
];

const inAll = (search) =>
  sources.flatMap(({ file, text }) => search(text).map((found) => `${file}: ${found}`));

test('it has no cast, non-null assertion, any or silenced type error', () => {
  expect(castsIn('let a: any = [b as C, <D>e, f!, [1] as const]; // @ts-ignore')).toHaveLength(5);
  expect(inAll(castsIn)).toEqual([]);
  expect(sourcesIn(join(root, '../co-op')).flatMap(({ text }) => castsIn(text))).toEqual([]);
});

test('only its list of engines names an engine', () => {
  const lines = inAll((text) => text.match(/^.*(box2d|planck|rapier).*/gim) ?? []);
  expect(lines.filter((line) => !line.startsWith('asteroids.bench.ts'))).toEqual([
    "main.ts: import { box2d } from 'bolide/physics/box2d';",
    "main.ts: import { planck } from 'bolide/physics/planck';",
    "main.ts: import { rapier } from 'bolide/physics/rapier';",
    'main.ts: const engines = [box2d(), planck(), rapier()];',
  ]);
});

test('it imports only its own files, what the package exports, and Pixi', () => {
  const { exports, peerDependencies } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
  const isAllowed = (file, path) =>
    path.startsWith('.')
      ? join(root, file, '..', path).startsWith(root)
      : path in peerDependencies || path.replace(/^bolide/, '.') in exports;
  const imports = sources.flatMap(({ file, text }) =>
    ts.preProcessFile(text).importedFiles.map(({ fileName }) => [file, fileName]),
  );
  expect(imports).toContainEqual(['main.ts', 'bolide']);
  expect(imports.filter(([file, path]) => !isAllowed(file, path))).toEqual([]);
});
