/** Times whose runs had these medians. */
export function times(...runs) {
  const median = runs.toSorted((a, b) => a - b)[runs.length >> 1];
  const slowest = Math.max(...runs);
  return { median, p95: slowest * 1.2, p99: slowest * 1.3, worst: slowest * 1.4, runs };
}

/** A row that passed its check, with one main-thread median for each run. */
export function row(subject, runs, more = {}) {
  return {
    subject,
    length: { runs: runs.length, warmUp: 10, frames: 15 },
    main: times(...runs),
    systems: [],
    check: { label: 'pixels lit', value: 900, passed: true },
    facts: {},
    ...more,
  };
}

/** The check of a subject that drew nothing. */
export const blank = { check: { label: 'pixels lit', value: 0, passed: false } };

/** A results file of one table. */
export function resultsOf(rows, table = {}, more = {}) {
  return {
    format: 'bolide-bench',
    version: 1,
    date: '2026-01-02T03:04:05.000Z',
    seed: 1,
    environment: {
      host: 'Chromium 1',
      software: false,
      cores: 2,
      os: 'Linux',
      versions: { 'pixi.js': '8.0.0' },
    },
    tables: [{ scene: 'sprites', description: 'moving sprites', count: 1000, rows, failures: [], ...table }],
    verdicts: [],
    capacities: [],
    sizes: [],
    ...more,
  };
}
