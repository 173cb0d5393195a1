import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { delayed } from './delayed.ts';
import { NetError } from './net-error.ts';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

/** Connects through the delay to a far end that echoes each byte, and closes at 255. */
async function echo(delay) {
  const heard = [];
  const far = {
    connect: async (receiver) => ({
      send: (bytes) =>
        bytes[0] === 255 ? receiver.onClose(new NetError('lost', '')) : receiver.onMessage(bytes),
      close: () => heard.push({ what: 'far end closed' }),
    }),
  };
  const connection = await delayed(far, delay).connect({
    onMessage: ([byte]) => heard.push({ what: byte, at: Date.now() }),
    onClose: ({ code }) => heard.push({ what: code }),
  });
  return { connection, heard };
}

test('a round trip takes the latency', async () => {
  const { connection, heard } = await echo({ latency: 150 });
  connection.send(Uint8Array.of(7));
  vi.runAllTimers();
  expect(heard).toEqual([{ what: 7, at: 150 }]);
});

test('jitter varies the delay within its bounds, and reorders nothing, a close included', async () => {
  const { connection, heard } = await echo({ latency: 100, jitter: 40 });
  const sent = Array.from({ length: 50 }, (_, index) => index);
  for (const byte of [...sent, 255]) {
    connection.send(Uint8Array.of(byte));
    vi.advanceTimersByTime(10);
  }
  vi.runAllTimers();
  expect(heard.map(({ what }) => what)).toEqual([...sent, 'lost']);
  const trips = sent.map((byte) => heard[byte].at - 10 * byte);
  expect(Math.min(...trips)).toBeGreaterThanOrEqual(100);
  expect(Math.max(...trips)).toBeLessThanOrEqual(180);
  expect(new Set(trips).size).toBeGreaterThan(10);
});

test('nothing is heard after closing', async () => {
  const { connection, heard } = await echo({ latency: 100 });
  connection.send(Uint8Array.of(1));
  connection.close();
  vi.runAllTimers();
  expect(heard).toEqual([{ what: 'far end closed' }]);
});

test('a delay that is no time is refused', () => {
  expect(() => delayed({}, { latency: -1 })).toThrow('The latency is -1');
  expect(() => delayed({}, { latency: 1, jitter: Number.NaN })).toThrow('The jitter is NaN');
});
