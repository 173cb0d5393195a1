import { compareResults } from '../../report/compare.ts';
import { formatComparison } from '../../report/format-comparison.ts';
import { htmlReport } from '../../report/html-report.ts';
import { formatTable } from '../format-table.ts';
import { describeCapacity, describeEnvironment, formatBytes, formatCount } from '../format-values.ts';
import type { Results } from '../results-file.ts';
import type { Outcome } from './collect.ts';
import type { Options } from './options.ts';
import { clearProgress, print } from './progress.ts';
import { prepareOutput, readResults, writeOutput } from './results-on-disk.ts';

/**
 * All that the two commands share around `run`: checks their files first, then writes and compares the results. It
 * throws if anything failed, once everything is written.
 */
export async function runCommand(options: Options, run: () => Promise<Outcome>): Promise<void> {
  const { json, html, threshold } = options;
  const baseline = options.compare === undefined ? undefined : readResults(options.compare);
  if (json) prepareOutput(json, /\.json$/i, 'results.json');
  if (html) prepareOutput(html, /\.html?$/i, 'report.html');
  // Exiting, unlike dying of the signal, closes the browser and removes the build.
  process.once('SIGINT', () => process.exit(130));
  process.once('SIGTERM', () => process.exit(143));

  const outcome = options.from ? reread(options.from) : await run().finally(clearProgress);
  const { results } = outcome;
  if (results.sizes.length > 0) print(formatSizes(results));
  if (json) writeOutput(json, `${JSON.stringify(results, null, 2)}\n`);
  if (html) writeOutput(html, htmlReport(results));
  if (json || html) print(`Wrote ${[json, html].filter(Boolean).join(' and ')}.`);

  const problems = [...outcome.problems, ...(options.from ? [] : failuresIn(outcome))];
  const met = [
    ...results.verdicts.map((verdict) => verdict.met),
    ...results.sizes.flatMap(({ gzipped, atMost }) => (atMost === undefined ? [] : gzipped <= atMost)),
  ];
  if (met.length > 0) print(`Targets met: ${met.filter(Boolean).length} of ${met.length}.`);
  if (options.strict && met.includes(false)) problems.push('A target was missed.');
  if (baseline) {
    const comparison = compareResults(baseline, results, { threshold });
    print(formatComparison(comparison));
    if (comparison.regressed) problems.push(`The results are worse than those in "${options.compare}".`);
  }
  if (problems.length > 0) throw new Error(problems.join('\n'));
}

function reread(path: string): Outcome {
  const results = readResults(path);
  print(describeEnvironment(results.environment));
  for (const table of results.tables) {
    const verdicts = results.verdicts.filter(
      ({ scene, count }) => scene === table.scene && count === table.count,
    );
    print(formatTable(table, verdicts));
  }
  if (results.capacities.length > 0) print(results.capacities.map(describeCapacity).join('\n'));
  return { results, problems: [], excused: new Set() };
}

function failuresIn({ results, excused }: Outcome): string[] {
  return results.tables.flatMap(({ scene, count, rows, failures }) =>
    [
      ...failures.map(({ subject }) => `${subject} did not finish`),
      ...rows
        .filter(({ subject, check }) => !check.passed && !excused.has(`${scene}/${subject}`))
        .map(({ subject }) => `${subject} failed its check`),
    ].map((failure) => `${scene} at ${formatCount(count)}: ${failure}.`),
  );
}

function formatSizes({ sizes }: Results): string {
  const width = Math.max(...sizes.map(({ name }) => name.length));
  const lines = sizes.map(({ name, gzipped, atMost }) => {
    const verdict = atMost && `  ${gzipped <= atMost ? 'met' : 'MISSED'} (at most ${formatBytes(atMost)})`;
    return `${name.padEnd(width)}  ${formatBytes(gzipped).padStart(7)}${verdict || ''}`;
  });
  return ['Download, minified and gzipped', ...lines].join('\n  ');
}
