import { expect, test } from 'vitest';
import { formatTable } from './format-table.ts';
import { planScenes } from './plan.ts';
import { runScenes } from './run-scenes.ts';

const run = (main, value = 100, more = {}) => ({
  main,
  done: main,
  check: { label: 'pixels lit', value },
  ...more,
});

/** Runs a scene whose subjects are functions from a job and its round to a run. */
async function play(subjects, scene = {}) {
  const order = [];
  const listed = { name: 'dots', description: 'dots', counts: [10], targets: [], runs: 2, ...scene };
  const planned = planScenes([{ ...listed, subjects: Object.keys(subjects) }], {});
  const found = await runScenes(
    planned,
    async (job) => {
      const round = order.filter((name) => name === job.subject).length;
      order.push(job.subject);
      return subjects[job.subject](job, round);
    },
    { seed: 1 },
  );
  return { ...found, order, rows: found.tables[0].rows };
}

test('subjects take turns, and one that throws drops out alone', async () => {
  const broken = (_, round) => (round === 1 ? Promise.reject(new Error('no canvas')) : run([1]));
  const { order, rows, tables } = await play({ a: () => run([1]), broken, c: () => run([1]) }, { runs: 3 });
  expect(order).toEqual(['a', 'broken', 'c', 'a', 'broken', 'c', 'a', 'c']);
  expect(rows.map(({ subject }) => subject)).toEqual(['a', 'c']);
  expect(formatTable(tables[0], [])).toContain('FAILED broken: no canvas');
});

test("times are taken over the frames of all runs, beside each run's own median", async () => {
  const { rows } = await play({
    a: (_, round) => run(Array.from({ length: 50 }, (_, i) => round * 50 + i + 1)),
  });
  expect(rows[0].main).toEqual({
    ...{ median: 50.5, p95: 95, p99: 99, worst: 100, runs: [25.5, 75.5], overBudget: 42 },
    tails: { p95: [48, 98], p99: [50, 100], worst: [50, 100], overBudget: [34, 50] },
  });
});

test('a target may be set on the slow frames, and the budget is the scene’s', async () => {
  const main = Array.from({ length: 100 }, (_, i) => (i < 3 ? 12 + i : 1));
  const targets = ['p95', 'p99', 'worst', 'overBudget'].map((statistic) => ({
    count: 10,
    measure: 'main',
    statistic,
    atMost: 2,
  }));
  const { tables, verdicts } = await play({ bolide: () => run(main) }, { targets, budget: 10 });
  expect(formatTable(tables[0], verdicts).split('\n').slice(-4)).toEqual([
    '  met    bolide, main thread, p95: 1.00 ms (at most 2.00 ms)',
    '  MISSED bolide, main thread, p99: 13.0 ms (at most 2.00 ms)',
    '  MISSED bolide, main thread, worst frame: 14.0 ms (at most 2.00 ms)',
    '  MISSED bolide, main thread, frames over budget: 3 (at most 2)',
  ]);
});

test('a long timeline keeps its peaks, and tells a stall of the game from one of the machine', async () => {
  const stalling = (_, round) => {
    const main = Array.from({ length: 5000 }, (_, i) => (i === 1234 ? 40 : i === 99 && round === 0 ? 90 : 1));
    const frames = { ticks: main.map((_, i) => i + 1), slowest: main.map(() => 'think'), slowestMs: main };
    return run(main, 1, { frames });
  };
  const { rows, tables } = await play({ stalling }, { runs: 3 });
  const { ticks, typical, worst } = rows[0].timeline;
  expect([ticks.length, Math.max(...typical), Math.max(...worst)]).toEqual([500, 40, 90]);
  expect(formatTable(tables[0], [])).toContain('tick 1,235 took 40.0 ms, 40.0 of them in think');
});

test('a check fails if any run did nothing, or did far less or more than the other subjects', async () => {
  const lit = {
    blank: [100, 0],
    sparse: [60, 60],
    once: [100, 150],
    a: [100, 100],
    b: [98, 98],
    c: [103, 103],
  };
  const subjects = Object.entries(lit).map(([name, values]) => [name, (_, round) => run([1], values[round])]);
  const { rows } = await play(Object.fromEntries(subjects));
  expect(rows.filter(({ check }) => !check.passed).map(({ subject }) => subject)).toEqual([
    'blank',
    'sparse',
    'once',
  ]);
});

test('a check that knows what to expect is not outvoted', async () => {
  const standing = (value) => () => ({ ...run([1]), check: { label: 'boxes', value, expected: 100 } });
  const { rows } = await play({ a: standing(100), b: standing(5), c: standing(5) });
  expect(rows.map(({ check }) => check.passed)).toEqual([true, false, false]);
});

test('a target against every peer is judged on the best one that did the work', async () => {
  const subjects = {
    bolide: () => run([2]),
    'bolide-bare': () => run([1]),
    blank: () => run([1], 0),
    slow: () => run([40]),
    quick: () => run([10]),
  };
  const targets = [
    { peer: '*', atMost: 0.1 },
    { peer: ['slow', 'absent'], atMost: 0.1 },
    { peer: 'blank', atMost: 5 },
    { peer: 'absent', atMost: 1 },
  ].map((target) => ({ count: 10, measure: 'main', ...target }));
  expect((await play(subjects, { targets })).verdicts).toMatchObject([
    { peer: 'quick', value: 0.2, met: false },
    { peer: 'slow', value: 0.05, met: true },
    { peer: 'blank', value: 2, met: false },
  ]);
});

test('growth is judged between counts, and a limit on its own', async () => {
  const bolide = ({ count }) => run([count], 1, { memory: count ** 2, allocated: 1500 });
  const targets = [
    { measure: 'main', from: 10, atMost: 12 },
    { measure: 'memory', from: 10, atMost: 12 },
    { measure: 'allocated', atMost: 2000 },
  ].map((target) => ({ count: 100, ...target }));
  const { tables, verdicts } = await play({ bolide }, { counts: [100, 10], targets });
  expect(formatTable(tables[1], verdicts).split('\n').slice(-3)).toEqual([
    '  met    bolide, main thread: 10× its own at 10 (at most 12×)',
    '  MISSED bolide, memory: 100× its own at 10 (at most 12×)',
    '  met    bolide, allocation: 1.5 KB (at most 2 KB)',
  ]);
});
