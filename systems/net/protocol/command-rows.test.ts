import { expect, test } from 'vitest';
import { defineCommand } from '../../../src/index.ts';
import { defineActions } from '../../input/index.ts';
import { binaryCodec } from '../codecs/binary-codec.ts';
import { CommandRows } from './command-rows.ts';
import { unwrap, wrap } from './rollback-messages.ts';

const Steer = defineActions('Steer', { aim: 'point', x: 'axis', fire: 'button', y: 'axis' });
const Bid = defineCommand('Bid', { amount: 'f32', word: 'string' });
const Unlisted = defineCommand('Unlisted', { count: 'u8' });
const rows = new CommandRows([Bid, Steer]);
const codec = binaryCodec();

const encode = (commands) =>
  codec.encode(wrap({ kind: 'steps', step: 0, rows: [rows.pack(commands)], played: 0, hash: undefined }));

test.each([0, -0, 1, -1, 1 / 64, -37 / 64, 1 / 128, 0.3, 1e-30])('an axis at %f arrives exactly', (x) => {
  const commands = [
    { ...Steer({ x, y: -x, fire: true, aim: { x: 3, y: 0.5 } }), player: 2 },
    { ...Bid({ amount: x, word: 'mine' }), player: 1 },
    { ...Unlisted({ count: 7 }), player: 3 },
  ];
  expect(rows.unpack(unwrap(codec.decode(encode(commands))).rows[0])).toEqual(commands);
});

test('a stick that `input` has rounded takes no more bytes than one at rest', () => {
  const sizeOf = (values) => encode([Steer(values)]).length;
  expect(sizeOf({ x: 37 / 64, y: -63 / 64 })).toBe(sizeOf({}));
});

test('a row that is cut short is refused', () => {
  expect(() => rows.unpack(rows.pack([Steer()]).slice(0, -1))).toThrow('cut short');
});

// A page may be older than its server. If this has to change, raise ROLLBACK_WIRE.
test('a step has the bytes of version 101', () => {
  const bytes = encode([{ ...Steer({ x: 0.5, y: -1, fire: true }), player: 1 }, Bid({ word: 'a' })]);
  expect(Buffer.from(bytes).toString('hex')).toBe(
    'c306c600c0c0c2c20200c80602407fe2d17800d179000000d161c0c0c0',
  );
});
