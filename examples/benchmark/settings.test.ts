import { expect, test } from 'vitest';
import { queryOf, readSettings } from './settings.ts';

const read = (query) => readSettings(new URLSearchParams(query));

test('settings go from a form into the address and come back', () => {
  const form = new FormData();
  const entries = { subject: 'a&b, c', count: '500, 2000', runs: '', 'warm-up': '0', seed: ' 7 ' };
  for (const scene of ['sprites', 'churn']) form.append('scene', scene);
  for (const [name, value] of Object.entries(entries)) form.append(name, value);
  expect(queryOf(form)).toBe('scene=sprites,churn&subject=a%26b,c&count=500+2000&warm-up=0&seed=7');
  expect(read(`${queryOf(form)}&utm_source=news`)).toEqual({
    scenes: ['sprites', 'churn'],
    subjects: ['a&b', 'c'],
    counts: [500, 2000],
    warmUp: 0,
    seed: 7,
  });
});

test.each([
  ['2,500', [2500]],
  ['500 2,000', [500, 2000]],
  ['2, 500', [2, 500]],
  ['100,500', [100, 500]],
  ['100,000', [100_000]],
  ['500,2000', [500, 2000]],
  ['1,000,000', [1_000_000]],
])('the counts %s are %j, also once they have been in the address', (typed, counts) => {
  const form = new FormData();
  form.append('count', typed);
  expect([read(`count=${typed}`).counts, read(queryOf(form)).counts]).toEqual([counts, counts]);
});

test.each([
  ['count=1000001', 'count has "1000001"; give a whole number from 1 to 1000000'],
  ['count=1,000,2,000', 'count has "000"'],
  ['runs=0', 'runs has "0"'],
  ['runs=2&runs=3', 'runs has "2,3"'],
  ['frames=1e3', 'frames has "1e3"'],
  ['seed=-1', 'seed has "-1"'],
  ['cuont=5', 'There is no setting "cuont". Choose from: scene, subject, count'],
])('%s is refused with the reason', (query, message) => {
  expect(() => read(query)).toThrow(message);
});
