import { formatBytes, formatCount, withStatistic } from '../harness/format-values.ts';
import type { Change, Comparison } from './compare.ts';
import { milliseconds, TIME_NAMES } from './figures.ts';
import { oneLine } from './markup.ts';

const MEASURES: Record<Change['measure'], [string, (value: number) => string]> = {
  main: [TIME_NAMES.main.toLowerCase(), milliseconds],
  done: [TIME_NAMES.done.toLowerCase(), milliseconds],
  allocated: ['allocation', formatBytes],
  memory: ['memory', formatBytes],
  drawCalls: ['draw calls', String],
  gzipped: ['download', formatBytes],
};
/** Lists that fail nothing are cut to this many lines. */
const LISTED = 8;

/** Something that a comparison found, under its title. */
export interface Findings {
  title: string;
  lines: string[];
  /** Whether it is good news, or fails the comparison. */
  tone?: 'good' | 'bad';
}

/** A comparison as text for a terminal, with its conclusion last. */
export function formatComparison(comparison: Comparison): string {
  const blocks = findingsOf(comparison).map(({ title, lines, tone }) =>
    [`${tone === 'bad' ? title.toUpperCase() : title}:`, ...lines.map((line) => `  ${oneLine(line)}`)].join(
      '\n',
    ),
  );
  return [...blocks, conclusion(comparison).join(': ')].join('\n\n');
}

/** All that a comparison found, with the most serious last. */
export function findingsOf(comparison: Comparison): Findings[] {
  const { changes, faults } = comparison;
  const own = (outcome: Change['outcome']): string[] =>
    changes.filter((change) => !change.peer && change.outcome === outcome).map(describe);
  const failed = (peer: boolean): string[] =>
    faults.filter((fault) => fault.peer === peer).map(({ where, message }) => `${where}: ${message}`);
  const peers = changes.filter(({ peer, outcome }) => peer && outcome !== 'noise').map(describe);
  const sections: [string, string[], Findings['tone']?][] = [
    ['The two were not measured alike', comparison.differences],
    ['Only in the baseline', cut(comparison.missing)],
    ['With no baseline', cut(comparison.added)],
    ['Peers that failed', failed(true)],
    ['Peers that changed, which points to the machine', cut(peers)],
    ['Changed within the noise; more runs would settle it', cut(own('noise'))],
    ['Better', own('better'), 'good'],
    ['Failed', failed(false), 'bad'],
    ['Worse', own('worse'), 'bad'],
  ];
  return sections
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines, tone]) => ({ title, lines, tone }));
}

function describe({ where, measure, statistic, system, before, after }: Change): string {
  const [name, formatMeasure] = MEASURES[measure];
  const format = statistic === 'overBudget' ? formatCount : formatMeasure;
  const percent =
    before > 0
      ? ` (${after > before ? '+' : ''}${formatCount(Math.round((after / before - 1) * 100))}%)`
      : '';
  const cause = system ? `; the slowest frame spent most in ${system}` : '';
  return `${where}: ${withStatistic(name, statistic)} ${format(before)} -> ${format(after)}${percent}${cause}`;
}

function cut(lines: string[]): string[] {
  return lines.length > LISTED
    ? [...lines.slice(0, LISTED - 1), `and ${lines.length - LISTED + 1} more`]
    : lines;
}

/** The outcome in a few words, and how it was reached. */
export function conclusion(comparison: Comparison): [outcome: string, grounds: string] {
  const { compared, paired, untimed, regressed, threshold } = comparison;
  if (compared === 0) {
    return [
      'Nothing was compared',
      'no scene, count and subject passed its check in both. Run what the baseline ran.',
    ];
  }
  const rows = (count: number): string => `${count} ${count === 1 ? 'row' : 'rows'}`;
  const allowing = `allowing ${+(threshold * 100).toFixed(1)}%`;
  const stored = compared - paired - untimed;
  const grounds = [
    paired > 0 && `${rows(paired)} compared in turns with the baseline's build, ${allowing}.`,
    stored > 0 && `${rows(stored)} compared, ${allowing} beyond the spread of runs.`,
    stored > 0 && "The baseline's build was not run again, so a change in the machine's speed may show here.",
    untimed > 0 &&
      `the baseline is from another machine or host, so the times of ${rows(untimed)} were left out. Make a baseline here with --json.`,
  ].filter((sentence) => sentence !== false);
  const outcome = regressed ? 'Regression' : untimed > 0 ? 'Times were not compared' : 'No regression';
  return [outcome, grounds.join(' ').replace('. the ', '. The ')];
}

/** Whether a conclusion is good news, bad news or neither. */
export const toneOf = ({ regressed, untimed }: Comparison): Findings['tone'] =>
  regressed ? 'bad' : untimed > 0 ? undefined : 'good';
