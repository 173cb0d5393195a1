import { expect, test } from 'vitest';
import { queryOf, readSettings } from './settings.ts';

const read = (query) => readSettings(new URLSearchParams(query));

test('settings go from a form into the address and come back', () => {
  const form = new FormData();
  const entries = { subject: 'a&b, c', count: '500, 2000', runs: '', 'warm-up': '0', seed: ' 7 ' };
  for (const scene of ['sprites', 'churn']) form.append('scene', scene);
  for (const [name, value] of Object.entries(entries)) form.append(name, value);
  expect(queryOf(form)).toBe('scene=sprites,churn&subject=a%26b,c&count=500,2000&warm-up=0&seed=7');
  expect(read(`${queryOf(form)}&utm_source=news`)).toEqual({
    scenes: ['sprites', 'churn'],
    subjects: ['a&b', 'c'],
    counts: [500, 2000],
    warmUp: 0,
    seed: 7,
  });
});

test.each([
  ['count=1000001', 'count has "1000001"; give a whole number from 1 to 1000000'],
  ['count=10,050', 'count has "050"'],
  ['runs=0', 'runs has "0"'],
  ['runs=2&runs=3', 'runs has "2,3"'],
  ['frames=1e3', 'frames has "1e3"'],
  ['seed=-1', 'seed has "-1"'],
  ['cuont=5', 'There is no setting "cuont". Choose from: scene, subject, count'],
])('%s is refused with the reason', (query, message) => {
  expect(() => read(query)).toThrow(message);
});
