import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { parseJson } from './parse-json.ts';

test.each([
  ['', 'it is empty'],
  ['{"a": [1,', 'ends too early'],
  ['{"a": "b', 'ends too early'],
  ['{\n"a": 1,\n}', 'line 3 has a } straight after a comma'],
  ['// note\n{}', 'line 1 has a comment'],
  ['```json\n{}\n```', 'line 1 has a Markdown code fence'],
  ['{\r\n“a”: 1}', 'line 2 has a single or curly quote'],
  ['{"a":\u00a01}', 'a special space'],
  ['{"a": NaN}', 'NaN, Infinity or undefined'],
  ['{"a": 1\n"b": 2}', 'line 2 has "b": 2} where a comma should be'],
  ['{"a": 0,5}', '5} where a key in double quotes should be'],
  ['{"src": "art\\ship.png"}', 'a single backslash'],
  ['{"a": "b\n}', 'line 1 has a line break or a tab inside a text'],
  ['{}\n{}', 'line 2 has {} where the end of the file should be'],
])('%j is refused with its cause', (text, reason) => {
  expect(() => parseJson(text)).toThrow(reason);
});

test('a repeated key and an overflowing number are read, with a warning', () => {
  const warn = vi.fn();
  expect(parseJson('{"a": {"a": 1},\n"a": 2,\n"b": 1e999}', { warn })).toEqual({ a: 2, b: Infinity });
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('line 2 has the key "a" a second time'),
    expect.stringContaining('line 3 has a number so large'),
  ]);
});

test('the scan accepts just what JSON.parse accepts', () => {
  const accepts = (parse) => {
    try {
      parse();
      return true;
    } catch {
      return false;
    }
  };
  const edit = fc.constantFrom('', ...'{}[],:"\\ \n0-.eu');
  const property = fc.property(
    fc.json({ stringUnit: 'binary' }),
    fc.nat(),
    edit,
    fc.nat(1),
    (json, pick, put, cut) => {
      const at = pick % json.length;
      const text = json.slice(0, at) + put + json.slice(at + cut);
      const scanOnly = () => parseJson(text, { parse: () => null, warn: () => {} });
      expect(accepts(scanOnly)).toBe(accepts(() => JSON.parse(text)));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 2000 });
});
