// The five cases that noctjs/ecs-benchmark describes, with results that can be checked.

/** The components of one entity, each of which holds a whole number. */
export type Values = Record<string, number>;

/** What each library must do, and what must come of it. */
export interface Case {
  /** The components of each group of entities. The scene's count is the size of a group. */
  readonly groups: readonly (readonly string[])[];
  /** Rounds in a frame, so that it takes long enough for the browser's timer. */
  readonly rounds: number;
  /** Whether a round gives each A's value to a B, and returns the sum of the B's as it takes them away. */
  readonly sums?: boolean;
  /** The values of an entity after some rounds. Default: they do not change. */
  after?(values: Values, rounds: number): Values;
}

/** The original cases double a value, which soon overflows. These triple it, and keep the bits of this mask. */
export const MASK = 0xfffff;

export const LETTERS: readonly string[] = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

function tripled(values: Values, names: readonly string[], rounds: number): Values {
  let factor = 1;
  for (let rest = rounds, power = 3; rest > 0; rest >>>= 1, power = Math.imul(power, power)) {
    if (rest & 1) factor = Math.imul(factor, power);
  }
  const result = { ...values };
  for (const name of names) if (name in values) result[name] = Math.imul(values[name], factor) & MASK;
  return result;
}

function swapped(values: Values, rounds: number): Values {
  const result = { ...values };
  // No entity has both D and E, so two rounds undo each other.
  if (rounds % 2 === 1) {
    for (const [a, b] of ['AB', 'CD', 'CE']) {
      if (a in result && b in result) [result[a], result[b]] = [result[b], result[a]];
    }
  }
  return result;
}

export const CASES = {
  packed5: {
    groups: [[...'ABCDE']],
    rounds: 50,
    after: (values, rounds) => tripled(values, LETTERS, rounds),
  },
  simpleIter: {
    groups: [[...'AB'], [...'ABC'], [...'ABCD'], [...'ABCE']],
    rounds: 50,
    after: swapped,
  },
  fragIter: {
    groups: LETTERS.map((letter) => [letter, 'Data']),
    rounds: 100,
    after: (values, rounds) => tripled(values, ['Data', 'Z'], rounds),
  },
  entityCycle: { groups: [['A']], rounds: 5, sums: true },
  addRemove: { groups: [['A']], rounds: 5, sums: true },
} satisfies Record<string, Case>;

export type CaseName = keyof typeof CASES;

/** One round of a case. */
// biome-ignore lint/suspicious/noConfusingVoidType: a round with no sum has no return statement
export type Round = () => number | void;
