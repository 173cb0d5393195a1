import { describeFidelity } from '../harness/replays/format-behaviour.ts';
import type { Results, Table } from '../harness/results-file.ts';
import type { Comparison } from './compare.ts';
import { captionOf, environmentFacts, SOFTWARE_NOTE } from './figures.ts';
import { conclusion, findingsOf, toneOf } from './format-comparison.ts';
import { behaviourGrid, frameGrid, sizeGrid, verdictGrid } from './grids.ts';
import { grid, text } from './markdown.ts';

/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_LENGTH = 60_000;

const MARKS = { good: '✅', bad: '❌', neither: '⚠️' };

/** The results as Markdown for a pull request. With a comparison, its outcome comes first. */
export function markdownSummary(results: Results, comparison?: Comparison): string {
  const { environment, tables, verdicts, sizes } = results;
  const facts = environmentFacts(environment).map(([name, value]) => `${name}: ${value}.`);
  const blocks = [
    ...(comparison ? outcomeBlocks(comparison) : ['### Benchmark results']),
    ...(verdicts.length > 0 ? [grid(verdictGrid(verdicts))] : []),
    ...tables.flatMap(tableBlocks),
    ...(sizes.length > 0 ? [grid(sizeGrid(sizes))] : []),
    `<sub>${text([...facts, ...(environment.software ? [SOFTWARE_NOTE] : [])].join(' '))}</sub>`,
  ];
  const whole = `${blocks.filter(Boolean).join('\n\n')}\n`;
  if (whole.length <= MAX_LENGTH) return whole;
  return `${whole.slice(0, whole.lastIndexOf('\n', MAX_LENGTH))}\n\nThe rest is left out; the HTML report has it all.\n`;
}

const bullets = (lines: string[]): string => lines.map((line) => `- ${text(line)}`).join('\n');

function outcomeBlocks(comparison: Comparison): string[] {
  const [outcome, grounds] = conclusion(comparison);
  return [
    `### ${MARKS[toneOf(comparison) ?? 'neither']} Benchmarks: ${outcome.toLowerCase()}`,
    text(grounds.charAt(0).toUpperCase() + grounds.slice(1)),
    ...findingsOf(comparison)
      .reverse()
      .flatMap(({ title, lines }) => [`**${title}**`, bullets(lines)]),
  ];
}

function tableBlocks(table: Table): string[] {
  const { scene, rows, failures, behaviour } = table;
  const failed = [...failures, ...(behaviour?.failures ?? [])];
  return [
    `#### ${text(`${scene}: ${captionOf(table)}`)}`,
    rows.length > 0 ? grid(frameGrid(table)) : '',
    behaviour ? grid(behaviourGrid(behaviour)) : '',
    bullets([
      ...(behaviour?.engines.flatMap(({ summary }) => summary ?? []) ?? []),
      ...[behaviour ? describeFidelity(behaviour) : ''].filter(Boolean),
      ...failed.map(({ subject, message }) => `Did not run: ${subject}. ${message}`),
    ]),
  ];
}
