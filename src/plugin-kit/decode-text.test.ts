import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from './decode-text.ts';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test('text reads the same in UTF-8 and UTF-16, with or without a mark, whatever its line endings', () => {
  const lines = fc.array(fc.string({ unit: fc.constantFrom('a', ' ', 'é', '船', '🚀'), minLength: 1 }));
  fc.assert(
    fc.property(
      lines,
      fc.constantFrom('', '\uFEFF'),
      fc.constantFrom('\n', '\r\n', '\r'),
      (rest, mark, end) => {
        const text = mark + ['{', ...rest].join(end);
        for (const bytes of [Buffer.from(text), utf16(text), utf16(text).swap16()]) {
          expect(decodeText(bytes)).toBe(['{', ...rest].join('\n'));
        }
      },
    ),
    { seed: 1 },
  );
});

test('an XML declaration is believed, and an undeclared code page is refused by its line', () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-1"?><é/>';
  expect(decodeText(Buffer.from(xml, 'latin1'))).toBe(xml);
  expect(() => decodeText(Buffer.from('{\n"é"}', 'latin1'), 'a.json')).toThrow(
    /a\.json is not valid UTF-8 on line 2/,
  );
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0, 65, 0, 0, 0))).toThrow('UTF-32');
});
