import { expect, test } from 'vitest';
import { originTest } from './origins.ts';

test.each([
  ['127.0.0.1', 'http://localhost:5173', '127.0.0.1:2567', true],
  ['127.0.0.1', 'http://[::1]:5173', '127.0.0.1:2567', true],
  ['127.0.0.1', 'http://localhost.example', '127.0.0.1:2567', false],
  ['127.0.0.1', 'http://site.example', 'site.example:2567', false],
  ['0.0.0.0', 'http://site.example:5173', 'site.example:2567', true],
  ['0.0.0.0', 'http://other.example', 'site.example:2567', false],
])('on %s, whether a page from %s may join by the name %s is %s', (hostname, origin, host, expected) => {
  expect(originTest(hostname)({ origin, host })).toBe(expected);
});

test.each(['capacitor://localhost', 'tauri://localhost/', 'ionic://App', 'https://game.example:443/play'])(
  'the page at %s can be allowed',
  (address) => {
    const origin = /^\w+:\/\/[^/:]+/.exec(address)[0];
    const headers = { origin, host: 'server.example' };
    expect([originTest('0.0.0.0')(headers), originTest('0.0.0.0', [address])(headers)]).toEqual([
      false,
      true,
    ]);
  },
);

test.each(['null', 'file:///game/index.html', 'localhost:5173'])('%s is refused as an origin', (address) => {
  expect(() => originTest('0.0.0.0', [address])).toThrow('such as https://example.com');
});
