import { internalsOf } from '../../../src/for-plugins.ts';
import { createRandom, type Runtime } from '../../../src/index.ts';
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
  /**
   * Counts `latency` and `jitter` in steps of this game, which should be the host's, and delivers as its steps end. A test
   * that steps its games by hand then needs no timers, and does the same every time.
   */
  readonly inStepsOf?: Runtime;
}

/** In milliseconds. */
const MAX_DELAY = 60_000;

type Timer = (task: () => void, delay: number) => unknown;

/** Like `setTimeout`, in a game's steps. A delay is rounded to a whole number of them, and one of 0 is none. */
function stepTimer(game: Runtime): Timer {
  const { afterStep } = internalsOf(game).loop;
  const timers = new Set<{ left: number; readonly task: () => void }>();
  const countDown = (): void => {
    for (const timer of [...timers]) if (--timer.left === 0 && timers.delete(timer)) timer.task();
    if (timers.size === 0) afterStep.delete(countDown);
  };
  return (task, delay) => {
    const left = Math.round(delay);
    if (left === 0) return task();
    timers.add({ left, task });
    afterStep.add(countDown);
  };
}

/** Runs tasks late and in order: as on TCP, a slow message holds up those behind it. */
function delayLine(setTimer: Timer, nextDelay: () => number): (task: () => void) => void {
  const waiting: { task: () => void; isDue: boolean }[] = [];
  return (task) => {
    const entry = { task, isDue: false };
    waiting.push(entry);
    setTimer(() => {
      entry.isDue = true;
      while (waiting[0]?.isDue) waiting.shift()?.task();
    }, nextDelay());
  };
}

/** Makes any transport slow, to try a game as a distant player would have it. */
export function delayed(transport: Transport, { latency, jitter, seed }: DelayOptions): Transport;
export function delayed(transport: Transport, options: DelayOptions): Transport {
  const { latency, jitter = 0, seed = 1, inStepsOf } = options;
  checkRange('The latency', latency, 0, MAX_DELAY);
  checkRange('The jitter', jitter, 0, MAX_DELAY);
  if (inStepsOf !== undefined && typeof inStepsOf?.step !== 'function')
    throw new TypeError('delayed() inStepsOf must be a game, such as host.game.');
  const setTimer: Timer = inStepsOf ? stepTimer(inStepsOf) : (task, delay) => setTimeout(task, delay);
  const random = createRandom(seed);
  const nextDelay = (): number => latency / 2 + random.next() * jitter;

  return {
    async connect(receiver, ticket) {
      const up = delayLine(setTimer, nextDelay);
      const down = delayLine(setTimer, nextDelay);
      let isClosed = false;
      const connection = await transport.connect(
        {
          role: receiver.role,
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
