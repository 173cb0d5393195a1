import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputQueue } from './input-queue.ts';

/** Sends an input at every fifth step, each delayed by so many ticks, and returns how late each is played. */
function play(delays) {
  const queue = new InputQueue(0, 60);
  const played = [];
  let next = 0;
  for (let tick = 0; played.length < delays.length; tick++) {
    for (; next * 5 + delays[next] <= tick; next++) queue.put(next * 5, [next], tick);
    for (const index of queue.take(tick)) played.push({ index, lag: tick - index * 5 });
  }
  return played;
}

test('inputs that arrive unevenly are played as evenly as they were made', () => {
  const delays = Array.from({ length: 60 }, (_, index) => [9, 12, 7, 10, 8][index % 5]);
  expect(
    new Set(
      play(delays)
        .slice(1)
        .map(({ lag }) => lag),
    ),
  ).toEqual(new Set([13]));
});

test('the wait shrinks again once the line has mended', () => {
  expect(play([3, 15, ...Array(60).fill(3)]).at(-1).lag).toBe(5);
});

test('every input is played once, in order', () => {
  const property = fc.property(fc.array(fc.nat(100), { maxLength: 40 }), (delays) => {
    expect(play(delays).map(({ index }) => index)).toEqual([...delays.keys()]);
  });
  fc.assert(property, { seed: 8 });
});

test('whatever steps a client claims, nothing waits more than a fifth of a second after its last input', () => {
  const property = fc.property(fc.array(fc.oneof(fc.nat(50), fc.nat())), (steps) => {
    const queue = new InputQueue(0, 60);
    for (const step of steps) queue.put(step, [step], 100);
    expect(queue.take(112)).toEqual(steps);
  });
  fc.assert(property, { seed: 8 });
});

test('an ack tells which step the state matches, and the last input in it', () => {
  const queue = new InputQueue(3, 60);
  expect(queue.ack(100)).toBeUndefined();
  queue.put(40, [], 100);
  queue.take(100);
  expect(queue.ack(105)).toEqual([3, 44, 40]);
});
