import { expect, test } from 'vitest';
import { readNamedFile, urlsOfNamedFile } from './named-file.ts';

const FOLDER = 'https://game.test/art/';
const FROM = `${FOLDER}atlas.json`;

test.each([
  'hero.png',
  'hero #2.png',
  '100%.png',
  'a%20b.png',
  'what?.png',
  'boss: angry.png',
  'c:d.png',
  ' padded .png',
  'hero@2x [old] {a,b} & more+.png',
  'héros 勇者.png',
])('"%s" is first taken for the file of exactly that name', (name) => {
  const url = new URL(urlsOfNamedFile(name, FROM)[0]);
  expect(decodeURIComponent(url.pathname)).toBe(`/art/${name}`);
  expect(url.search + url.hash).toBe('');
});

test.each([
  ['sheets\\hero.png', [`${FOLDER}sheets/hero.png`]],
  ['..\\hero.png', ['https://game.test/hero.png']],
  ['C:\\Users\\me\\Desktop\\hero.png', [`${FOLDER}hero.png`]],
  ['d:/art/hero.png', [`${FOLDER}hero.png`]],
  ['\\\\studio\\art\\hero.png', [`${FOLDER}hero.png`]],
  ['file:///home/me/my%20hero.png', [`${FOLDER}my%2520hero.png`, `${FOLDER}my%20hero.png`]],
  ['/home/me/hero.png', ['https://game.test/home/me/hero.png', `${FOLDER}hero.png`]],
  ['hero.png?v=3', [`${FOLDER}hero.png?v=3`, `${FOLDER}hero.png%3Fv=3`]],
  ['e\u0301.png', [`${FOLDER}e%CC%81.png`, `${FOLDER}%C3%A9.png`]],
  ['https://cdn.test/a%20b.png', ['https://cdn.test/a%20b.png']],
  ['data:image/png;base64,AA==', ['data:image/png;base64,AA==']],
])('"%s" is looked for at %j', (name, urls) => {
  expect(urlsOfNamedFile(name, FROM)).toEqual(urls);
});

test('search parameters are passed on', () => {
  expect(urlsOfNamedFile('a.png', `${FROM}?v=2`)).toEqual([`${FOLDER}a.png?v=2`]);
});

test('the first URL that can be read is used, and the first error is the one thrown', async () => {
  const only = (wanted: string) => async (url: string) =>
    url === wanted ? url : Promise.reject(new Error(url));
  expect(await readNamedFile('a%20b.png', FROM, only(`${FOLDER}a%20b.png`))).toBe(`${FOLDER}a%20b.png`);
  await expect(readNamedFile('a%20b.png', FROM, only(''))).rejects.toThrow('a%2520b.png');
  await expect(readNamedFile('a.png', 'blob:https://game.test/1', only(''))).rejects.toThrow('no folder');
});
