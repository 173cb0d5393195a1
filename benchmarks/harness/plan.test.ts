import { expect, test } from 'vitest';
import { planScenes } from './plan.ts';

const base = { description: '', targets: [] };
const scenes = [
  {
    ...base,
    name: 'dots',
    subjects: ['bolide', 'rare', 'slow'],
    counts: [10, 100],
    moreCounts: [1000],
    frames: 40,
    at: { 100: { runs: 2 } },
    plans: { rare: { optIn: true }, slow: { counts: [100], maxCount: 500, frames: 4 } },
  },
  { ...base, name: 'extra', subjects: ['bolide'], counts: [5], optIn: true },
];

const outline = (filters) =>
  planScenes(scenes, filters).flatMap(({ name, tables }) =>
    tables.map(({ count, entrants }) => `${name} ${count}: ${entrants.map(({ subject }) => subject)}`),
  );

test.each([
  [{}, ['dots 10: bolide', 'dots 100: bolide,slow']],
  [
    { all: true },
    ['dots 10: bolide,rare', 'dots 100: bolide,rare,slow', 'dots 1000: bolide,rare', 'extra 5: bolide'],
  ],
  [{ scenes: ['extra'] }, ['extra 5: bolide']],
  [{ subjects: ['rare'], counts: [7] }, ['dots 7: rare']],
  [{ counts: [600, 20, 20] }, ['dots 20: bolide,slow', 'dots 600: bolide']],
])('the filters %j choose what runs', (filters, expected) => {
  expect(outline(filters)).toEqual(expected);
});

test("the command line's lengths win over a subject's, and a subject's over its scene's", () => {
  const { entrants } = planScenes(scenes, { warmUp: 0 })[0].tables[1];
  expect(entrants.map(({ length }) => length)).toEqual([
    { runs: 2, warmUp: 0, frames: 40 },
    { runs: 2, warmUp: 0, frames: 4 },
  ]);
});

test.each([
  [{ scenes: ['dot'] }, 'no scene "dot". Choose from: dots, extra.'],
  [{ scenes: ['extra'], subjects: ['slow'] }, 'no subject "slow". Choose from: bolide.'],
  [{ subjects: ['slow'], counts: [600] }, 'nothing to run'],
])('the filters %j are refused', (filters, message) => {
  expect(() => planScenes(scenes, filters)).toThrow(message);
});
