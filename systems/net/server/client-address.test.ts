import { expect, test } from 'vitest';
import { publicAddressOf } from './client-address.ts';

test.each([
  ['203.0.113.7', undefined, '203.0.113.7'],
  ['::ffff:203.0.113.7', '198.51.100.1', '203.0.113.7'],
  ['127.0.0.1', '198.51.100.1, 203.0.113.7:4711, 10.0.0.2', '203.0.113.7'],
  ['::1', '[2001:DB8::0:1]:4711', '8193:3512:0:0'],
  ['2001:db8:0:0:5:6:7:8', undefined, '8193:3512:0:0'],
  ['192.168.1.5', undefined, undefined],
  ['127.0.0.1', 'unknown, fe80::1%eth0', undefined],
])('a request from %s, forwarded for %s, counts as from %s', (remoteAddress, forwarded, expected) => {
  expect(publicAddressOf({ socket: { remoteAddress }, headers: { 'x-forwarded-for': forwarded } })).toBe(
    expected,
  );
});
