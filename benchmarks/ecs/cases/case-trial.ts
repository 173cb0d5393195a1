import type { Setting, Trial } from '../../harness/subject.ts';
import { settle } from '../settle.ts';
import { CASES, type Case, type CaseName, MASK, type Round, type Values } from './cases.ts';

/** A library's world, set up for one case. */
export interface Implementation {
  spawn(values: Values): void;
  /** Runs some rounds, and returns the sum of what they returned. */
  run(rounds: number): number;
  /** The values of all that have a component, in any order. */
  valuesOf(name: string): number[];
}

/** Makes `run` from a function that does one round. */
export function repeat(round: Round): Implementation['run'] {
  return (rounds) => {
    let sum = 0;
    for (let done = 0; done < rounds; done++) sum += round() ?? 0;
    return sum;
  };
}

/** Fills the world. The check counts the components whose values are all right, and a right sum as one more. */
export function caseTrial(name: CaseName, { count }: Setting, implementation: Implementation): Trial {
  const { groups, rounds, sums, after = (values) => values }: Case = CASES[name];
  let serial = 0;
  const entities = groups.flatMap((names) =>
    Array.from({ length: count }, () => Object.fromEntries(names.map((each) => [each, ++serial & MASK]))),
  );
  for (const values of entities) implementation.spawn(values);

  let [done, sum] = [0, 0];
  const run = (more: number): void => {
    sum += implementation.run(more);
    done += more;
  };
  const names = [...new Set([...groups.flat(), 'B'])];
  const sorted = (values: number[]): string => Float64Array.from(values).sort().join();
  const countRight = (): number => {
    const now = entities.map((values) => after(values, done));
    const right = names.filter(
      (each) => sorted(implementation.valuesOf(each)) === sorted(now.flatMap((values) => values[each] ?? [])),
    );
    const expectedSum = sums ? done * entities.reduce((total, { A }) => total + A, 0) : 0;
    return right.length + Number(sum === expectedSum);
  };
  const frame = (): void => run(rounds);
  settle(frame);
  return {
    frame,
    check() {
      // An even number of swaps looks like none, so look again after one more round.
      const before = countRight();
      run(1);
      return { label: 'right results', value: Math.min(before, countRight()), expected: names.length + 1 };
    },
  };
}
