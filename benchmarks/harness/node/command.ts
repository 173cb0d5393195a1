import { resolve } from 'node:path';
import { compareResults } from '../../report/compare.ts';
import { formatComparison } from '../../report/format-comparison.ts';
import { htmlReport } from '../../report/html-report.ts';
import { markdownSummary } from '../../report/markdown-summary.ts';
import { formatTrace } from '../../report/trace.ts';
import { formatTable } from '../format-table.ts';
import { describeCapacity, describeEnvironment, formatBytes, formatCount } from '../format-values.ts';
import { stringifyResults } from '../parse-results.ts';
import { formatBehaviour } from '../replays/format-behaviour.ts';
import type { Results } from '../results-file.ts';
import type { Outcome } from './collect.ts';
import type { Options } from './options.ts';
import { clearProgress, print } from './progress.ts';
import { prepareOutput, readResults, writeOutput } from './results-on-disk.ts';

/**
 * All that the two commands share around `run`: checks their files first, then writes and compares the results. It
 * throws if anything failed, once everything is written.
 */
export async function runCommand(
  options: Options,
  run: (baseline?: Results) => Promise<Outcome>,
): Promise<void> {
  const { json, html, markdown, trace, threshold, statistics, strict } = options;
  const baseline = options.compare === undefined ? undefined : readResults(options.compare);
  if (json) prepareOutput(json, /\.json$/i, 'results.json');
  if (html) prepareOutput(html, /\.html?$/i, 'report.html');
  if (markdown) prepareOutput(markdown, /\.(md|markdown)$/i, 'summary.md');
  if (trace) prepareOutput(trace, /\.json$/i, 'trace.json');
  if (trace && [json, options.compare].some((other) => other && resolve(other) === resolve(trace))) {
    throw new Error(`The trace would overwrite the results in "${trace}". Give it a name of its own.`);
  }
  exitOnSignals();

  const outcome = options.from ? reread(options.from) : await run(baseline).finally(clearProgress);
  const { results } = outcome;
  const comparison = baseline && compareResults(baseline, results, { threshold, statistics });
  if (results.sizes.length > 0) print(formatSizes(results));
  if (json) writeOutput(json, stringifyResults(results));
  if (html) writeOutput(html, htmlReport(results, comparison));
  if (markdown) writeOutput(markdown, markdownSummary(results, comparison));
  if (trace) writeOutput(trace, formatTrace(outcome.traces));
  const written = [json, html, markdown, trace].filter((path) => path !== undefined);
  if (written.length > 0) print(`Wrote ${new Intl.ListFormat('en-GB').format(written)}.`);

  const problems = [...outcome.problems, ...(options.from ? [] : failuresIn(outcome))];
  const met = [
    ...results.verdicts.map((verdict) => verdict.met),
    ...results.sizes.flatMap(({ gzipped, atMost }) => (atMost === undefined ? [] : gzipped <= atMost)),
  ];
  if (met.length > 0) print(`Targets met: ${met.filter(Boolean).length} of ${met.length}.`);
  if (strict && met.includes(false)) problems.push('A target was missed.');
  if (comparison) {
    print(formatComparison(comparison));
    const file = `"${options.compare}"`;
    if (comparison.compared === 0) problems.push(`Nothing was compared with ${file}.`);
    else if (comparison.regressed) problems.push(`The results are worse than those in ${file}.`);
    else if (strict && comparison.untimed > 0)
      problems.push(`The times in ${file} are from another machine.`);
  }
  if (problems.length > 0) throw new Error(problems.join('\n'));
}

/** Exiting, unlike dying of the signal, closes the browser and removes the build. */
export function exitOnSignals(): void {
  process.once('SIGINT', () => process.exit(130));
  process.once('SIGTERM', () => process.exit(143));
}

function reread(path: string): Outcome {
  const results = readResults(path);
  print(describeEnvironment(results.environment));
  for (const table of results.tables) {
    const verdicts = results.verdicts.filter(
      ({ scene, count }) => scene === table.scene && count === table.count,
    );
    print(formatTable(table, verdicts));
    if (table.behaviour) print(formatBehaviour(table.scene, table.behaviour));
  }
  if (results.capacities.length > 0) print(results.capacities.map(describeCapacity).join('\n'));
  return { results, problems: [], excused: new Set(), traces: [] };
}

/** A line for each subject that did not finish, or failed a check that it should pass. */
export function failuresIn({ results, excused }: Outcome): string[] {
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
