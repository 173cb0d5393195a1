import { createRandom } from '../../../src/index.ts';
import { checkRange } from '../../../src/plugin-kit/index.ts';
import type { Transport } from './transport.ts';

/** How slow `delayed` makes a transport. */
export interface DelayOptions {
  /** Milliseconds added to a round trip, half each way. */
  readonly latency: number;
  /** Up to this many more milliseconds, at random, for each message. The default is 0. */
  readonly jitter?: number;
  /** Seeds the jitter. The default is 1. */
  readonly seed?: number;
}

/** In milliseconds. */
const MAX_DELAY = 60_000;

/** Runs tasks late and in order: as on TCP, a slow message holds up those behind it. */
function delayLine(nextDelay: () => number): (task: () => void) => void {
  const waiting: { task: () => void; isDue: boolean }[] = [];
  return (task) => {
    const entry = { task, isDue: false };
    waiting.push(entry);
    setTimeout(() => {
      entry.isDue = true;
      while (waiting[0]?.isDue) waiting.shift()?.task();
    }, nextDelay());
  };
}

/** Makes any transport slow, to try a game as a distant player would have it. */
export function delayed(transport: Transport, { latency, jitter = 0, seed = 1 }: DelayOptions): Transport {
  checkRange('The latency', latency, 0, MAX_DELAY);
  checkRange('The jitter', jitter, 0, MAX_DELAY);
  const random = createRandom(seed);
  const nextDelay = (): number => latency / 2 + random.next() * jitter;

  return {
    async connect(receiver, ticket) {
      const up = delayLine(nextDelay);
      const down = delayLine(nextDelay);
      let isClosed = false;
      const connection = await transport.connect(
        {
          onMessage: (bytes) => down(() => isClosed || receiver.onMessage(bytes)),
          onClose: (error) => down(() => isClosed || receiver.onClose(error)),
        },
        ticket,
      );
      return {
        room: connection.room,
        ticket: connection.ticket,
        send: (bytes) => up(() => connection.send(bytes)),
        close() {
          isClosed = true;
          up(() => connection.close());
        },
      };
    },
  };
}
