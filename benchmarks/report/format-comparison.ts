import { formatBytes } from '../harness/format-values.ts';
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

/** A comparison as text for a terminal, with its conclusion last. */
export function formatComparison(comparison: Comparison): string {
  const { changes, faults } = comparison;
  const own = (outcome: Change['outcome']): string[] =>
    changes.filter((change) => !change.peer && change.outcome === outcome).map(describe);
  const failed = (peer: boolean): string[] =>
    faults.filter((fault) => fault.peer === peer).map(({ where, message }) => `${where}: ${message}`);
  const peers = changes.filter(({ peer, outcome }) => peer && outcome !== 'noise').map(describe);
  const sections: [string, string[]][] = [
    ['The two were not measured alike', comparison.differences],
    ['Only in the baseline', cut(comparison.missing)],
    ['With no baseline', cut(comparison.added)],
    ['Peers that failed', failed(true)],
    ['Peers that changed, which points to the machine', cut(peers)],
    ['Changed within the noise; more runs would settle it', cut(own('noise'))],
    ['Better', own('better')],
    ['FAILED', failed(false)],
    ['WORSE', own('worse')],
  ];
  const blocks = sections
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines]) => [`${title}:`, ...lines.map((line) => `  ${oneLine(line)}`)].join('\n'));
  return [...blocks, conclusion(comparison)].join('\n\n');
}

function describe({ where, measure, before, after }: Change): string {
  const [name, format] = MEASURES[measure];
  const percent =
    before > 0 ? ` (${after > before ? '+' : ''}${Math.round((after / before - 1) * 100)}%)` : '';
  return `${where}: ${name} ${format(before)} -> ${format(after)}${percent}`;
}

function cut(lines: string[]): string[] {
  return lines.length > LISTED
    ? [...lines.slice(0, LISTED - 1), `and ${lines.length - LISTED + 1} more`]
    : lines;
}

function conclusion({ compared, regressed, threshold }: Comparison): string {
  if (compared === 0)
    return 'Nothing was compared: no scene, count and subject passed its check in both. Run what the baseline ran.';
  const rule = `${compared} ${compared === 1 ? 'row' : 'rows'} compared, allowing ${+(threshold * 100).toFixed(1)}% beyond the spread of runs`;
  return `${regressed ? 'Regression' : 'No regression'}: ${rule}.`;
}
