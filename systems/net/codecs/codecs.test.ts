import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NetError } from '../transports/net-error.ts';
import { binaryCodec } from './binary-codec.ts';
import { jsonCodec } from './json-codec.ts';

const seeded = { seed: 8, numRuns: 300 };
const count = fc.oneof(fc.nat(20_000), fc.maxSafeNat());
const text = fc.oneof(
  fc.string({ unit: 'grapheme' }),
  fc.constantFrom('$NaN', '$$', '\ufeffa', 'x'.repeat(3000)),
);
const number = fc.oneof(fc.integer({ min: -9000, max: 9000 }), fc.maxSafeInteger(), fc.float(), fc.double());
const { plain, record } = fc.letrec((tie) => ({
  plain: fc.oneof({ maxDepth: 2 }, number, text, fc.boolean(), fc.constant(null), tie('list'), tie('record')),
  list: fc.array(tie('plain'), { maxLength: 4 }),
  record: fc.dictionary(text, tie('plain'), { maxKeys: 3, noNullPrototype: true }),
}));
const few = (item) => fc.array(item, { maxLength: 3 });
const shaped = (fields) => fc.record(fields, { noNullPrototype: true });
const snapshot = fc.tuple(
  count,
  few(count),
  few(count),
  few(fc.array(number, { maxLength: 40, size: 'max' })),
  few(fc.tuple(count, record, few(text))),
  few(fc.tuple(count, plain)),
);
const message = fc.oneof(
  shaped({ type: fc.constant('hello'), wire: count, name: text, version: count, shape: text }),
  shaped({ type: fc.constant('input'), step: count, commands: few(shaped({ name: text, values: record })) }),
  shaped({ type: fc.constant('welcome'), player: count, stepRate: fc.constant(60), snapshot }),
  shaped({ type: fc.constant('snapshot'), snapshot, acks: few(fc.tuple(count, fc.integer(), fc.integer())) }),
);
const input = (values) => ({ type: 'input', step: 1, commands: [{ name: 'Say', values }] });
const hello = { type: 'hello', wire: 1, name: 'game', version: 2, shape: 'abc' };
const utf8 = (source) => new TextEncoder().encode(source);

describe.each([
  ['binary', binaryCodec()],
  ['JSON', jsonCodec()],
])('the %s codec', (_, codec) => {
  test('gives back every message, to the last bit of each number', () => {
    fc.assert(
      fc.property(message, (sent) => void expect(codec.decode(codec.encode(sent))).toEqual(sent)),
      seeded,
    );
  });

  test('makes of any bytes a message that it can send on, or our error', () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const damaged = fc.tuple(message, edits).map(([sent, changes]) => {
      const bytes = [...codec.encode(sent)];
      for (const [at, kind, byte] of changes)
        bytes.splice(at % bytes.length, kind && 1, ...(kind < 2 ? [byte] : []));
      return Uint8Array.from(bytes);
    });
    const outcomes = new Set();
    const check = (bytes) => {
      let read: ReturnType<typeof codec.decode>;
      try {
        read = codec.decode(bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(NetError);
        expect(error.code).toBe('malformed');
        outcomes.add('refused');
        return;
      }
      expect(codec.decode(codec.encode(read))).toEqual(read);
      outcomes.add(read.type);
    };
    fc.assert(fc.property(fc.oneof(fc.uint8Array(), damaged), check), { ...seeded, numRuns: 1500 });
    expect([...outcomes].sort()).toEqual(['hello', 'input', 'refused', 'snapshot', 'welcome']);
  });

  test('refuses a message that is cut short anywhere, or that goes on', () => {
    const bytes = codec.encode(input({ text: 'hello', numbers: [0.1, 0.5, 300, 70_000] }));
    for (let end = 0; end < bytes.length; end++)
      expect(() => codec.decode(bytes.subarray(0, end))).toThrow(NetError);
    expect(() => codec.decode(Uint8Array.of(...bytes, 1))).toThrow(NetError);
  });

  test('names the field that is misshapen', () => {
    expect(() => codec.decode(codec.encode({ ...input({}), step: 0.5 }))).toThrow('the step of this input');
    expect(() => codec.decode(codec.encode(input([])))).toThrow('the commands of this input');
  });

  test('refuses a __proto__ key', () => {
    expect(() => codec.decode(codec.encode(input(JSON.parse('{"__proto__":{"a":1}}'))))).toThrow('__proto__');
  });

  test('leaves out an undefined property, and sends an undefined item as null', () => {
    const read = codec.decode(codec.encode(input({ gone: undefined, list: [undefined] })));
    expect(read).toStrictEqual(input({ list: [null] }));
  });
});

test('nesting past the limit is refused, however deep', () => {
  for (const depth of [80, 100_000]) {
    expect(() => binaryCodec().decode(new Uint8Array(depth).fill(0xc1))).toThrow('deeper than 72');
    const nested = `{"type":"input","step":0,"commands":[],"more":${'['.repeat(depth)}${']'.repeat(depth)}}`;
    expect(() => jsonCodec().decode(utf8(nested))).toThrow(NetError);
  }
});

test('a length of billions is not believed', () => {
  for (const tag of [0xcf, 0xdf, 0xef])
    expect(() => binaryCodec().decode(Uint8Array.of(tag, 0xff, 0xff, 0xff, 0xff, 0x7f))).toThrow('cut short');
});

test('a hello keeps its bytes, so that any release can tell another that they differ', () => {
  expect(binaryCodec().encode(hello)).toEqual(
    Uint8Array.of(0xc5, 0, 2, 0xd4, ...utf8('game'), 4, 0xd3, ...utf8('abc')),
  );
  expect(jsonCodec().decode(utf8(JSON.stringify({ ...hello, later: true })))).toEqual(hello);
});

test('a small whole number takes one byte in binary, and one up to 8,191 two', () => {
  const size = (value) =>
    binaryCodec().encode(input({ value })).length - binaryCodec().encode(input({ value: 0 })).length + 1;
  expect([-64, 63, 64, -8192, 8191, 8192, 0.5, 0.1].map(size)).toEqual([1, 1, 2, 2, 2, 3, 5, 9]);
});
