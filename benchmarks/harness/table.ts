import { passesCheck, type Result, ratioFor } from './results.ts';
import type { Target } from './subject.ts';

const MEASURES = { main: 'main thread', done: 'until done', allocated: 'allocation', memory: 'memory' };

/** The results of one scene at one count, and how they stand against its targets, as text for a terminal. */
export function formatTable(results: Result[], targets: Target[]): string {
  const rows = [
    ['subject', 'main thread, ms', 'spread of runs', 'until done, ms', results[0].check.label],
    ...results.map((result) => [
      result.subject,
      result.main.toFixed(2),
      result.mainSpread.map((time) => time.toFixed(2)).join('-'),
      result.done.toFixed(1),
      `${passesCheck(result, results) ? '' : 'FAILED '}${result.check.value.toLocaleString('en')}`,
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column])))
      .join('   '),
  );
  for (const target of targets) {
    const ratio = ratioFor(target, results);
    if (ratio === undefined) continue;
    const verdict = ratio <= target.atMost ? 'met' : 'MISSED';
    const label = MEASURES[target.measure] + (target.subject ? `, ${target.subject}` : '');
    lines.push(`${label}: ${ratio.toFixed(3)} of ${target.peer} (target ${target.atMost}: ${verdict})`);
  }
  return lines.map((line) => `  ${line}`).join('\n');
}
