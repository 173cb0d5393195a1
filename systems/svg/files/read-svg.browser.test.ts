import { expect, test } from 'vitest';
import { svgFile } from '../../../tests/support/svg-files.ts';
import { readSvg } from './read-svg.ts';

const utf8 = (text: string) => new TextEncoder().encode(text);
const utf16 = (text: string) => new Uint8Array(Uint16Array.from(text, (c) => c.charCodeAt(0)).buffer);
const TEXT = svgFile('<text>café</text>');
const declaring = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>\r\n${TEXT}`;

test.each([
  ['a BOM', utf8(`\ufeff${declaring('UTF-8')}`)],
  ['blank lines first', utf8(`\r\n\r\n${declaring('UTF-8')}`)],
  ['UTF-16', utf16(`\ufeff${declaring('UTF-16')}`)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).map((_, i, bytes) => bytes[i ^ 1])],
  ['a declared code page', Uint8Array.from(declaring('ISO-8859-1'), (c) => c.charCodeAt(0))],
  ['entities of its own', utf8(`<!DOCTYPE svg [<!ENTITY e "é">]>${TEXT.replace('é', '&e;')}`)],
])('a file with %s reads like a clean one', (_, bytes) => {
  expect(readSvg(bytes).root.textContent).toBe('café');
});

test.each([
  ['width="1in" height="12pt"', 96, 16],
  ['viewBox="0 0 40 20" width="100%"', 40, 20],
  ['viewBox="0 0 40 20" height="10"', 20, 10],
  ['', 300, 150],
])('the size of <svg %s> is %d×%d', (attributes, width, height) => {
  expect(readSvg(utf8(svgFile('', attributes)))).toMatchObject({ width, height });
});

const doubling = Array.from(
  { length: 40 },
  (_, i) => `<g id="g${i}">${`<use href="#g${i + 1}"/>`.repeat(2)}</g>`,
);
const laughs = Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);

test.each([
  [/empty/, ' '],
  [/HTML page/, '<!DOCTYPE html><html></html>'],
  [/not well-formed.*line 1/, svgFile('<g>')],
  [/needs xmlns/, '<svg/>'],
  [/root element is <map>/, '<map/>'],
  [/size is 0×32/, svgFile('', 'width="0" height="32"')],
  [/more than 128 deep/, svgFile('<g>'.repeat(200) + '</g>'.repeat(200))],
  [/more than 100000 elements/, svgFile(doubling.join(''))],
  [/contains itself/, svgFile('<g id="a"><use href="#a"/></g>')],
  [/entity in another file/, `<!DOCTYPE svg [<!ENTITY e SYSTEM "e.txt">]>${svgFile('&e;')}`],
  [/not well-formed/, `<!DOCTYPE svg [<!ENTITY e0 "ha">${laughs.join('')}]>${svgFile('&e12;')}`],
])('a bad file is refused with %s', (message, text) => {
  expect(() => readSvg(utf8(text))).toThrow(message);
});
