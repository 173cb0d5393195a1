import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ScratchFolder } from '../../tests/support/scratch-folder.ts';
import { checkFolder } from './check-folder.ts';

const home = new ScratchFolder({
  'used/a.txt': '',
  'used/b.txt': '',
  'cloned/.git/HEAD': '',
  'cloned/LICENSE': '',
});
symlinkSync(join(home.path, 'nowhere'), join(home.path, 'link'), 'junction');
afterAll(() => home.remove());

test.each(['my-game', 'Mon Été', '小惑星', 'games/new/rocks', 'cloned'])('a game can go in %s', (name) => {
  expect(checkFolder(`${home.path}/${name}/`)).toBe(join(home.path, name));
});

test.each([
  ['used', 'already holds a.txt and 1 more'],
  ['used/a.txt', 'a.txt is not a folder'],
  ['used/a.txt/game', 'a.txt is not a folder'],
  ['link', 'link is not a folder'],
  ['a<b', 'allows "<"'],
  ['two\nlines', 'allows "\\n"'],
  ['game.', 'a dot or space at the end'],
  ['NUL', 'Windows reserves it'],
  ['node_modules', 'npm reserves it'],
  ['C#/game', 'because of the "#"'],
  ['é'.repeat(128), 'longer than 255 bytes'],
])('%j is refused with the reason', (name, reason) => {
  expect(() => checkFolder(join(home.path, name))).toThrow(reason);
});

test('an empty name does not mean the current folder', () => {
  expect(() => checkFolder('')).toThrow('The name is empty');
});
