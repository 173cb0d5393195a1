import { describeVerdict, formatBytes, formatCount, formatMs } from './format-values.ts';
import type { Row, Table, Verdict } from './results-file.ts';
import { slowestFrame } from './timeline.ts';

/** A system with less than this share of the frame is not listed. */
const NOTABLE_SHARE = 0.01;

const optional = (value: number | undefined, format: (value: number) => string): string =>
  value === undefined ? '' : format(value);

const COLUMNS: Record<string, (row: Row) => string> = {
  subject: (row) => row.subject,
  'main ms': (row) => formatMs(row.main.median),
  spread({ main: { runs, median } }) {
    if (runs.length < 2 || median === 0) return '';
    return `±${Math.round((50 * (Math.max(...runs) - Math.min(...runs))) / median)}%`;
  },
  p95: (row) => formatMs(row.main.p95),
  p99: (row) => formatMs(row.main.p99),
  worst: (row) => formatMs(row.main.worst),
  'over budget': (row) => optional(row.main.overBudget, formatCount),
  'done ms': (row) => optional(row.done?.median, formatMs),
  draws: (row) => optional(row.drawCalls, formatCount),
  'alloc/frame': (row) => optional(row.allocated, formatBytes),
  memory: (row) => optional(row.memory, formatBytes),
  'set-up ms': (row) => optional(row.setUp, (ms) => ms.toFixed(0)),
};

/** One scene at one count, and how it stands against its targets, as text for a terminal. */
export function formatTable(table: Table, verdicts: Verdict[]): string {
  const lines = [
    ...(table.rows.length > 0 ? grid(table.rows) : []),
    ...table.rows.flatMap((row) => [...notes(row), ...stalls(row, table)]),
    ...table.failures.map(
      ({ subject, message }) => `FAILED ${subject}: ${message.replaceAll('\n', '\n    ')}`,
    ),
    ...verdicts.map((verdict) => `${verdict.met ? 'met   ' : 'MISSED'} ${describeVerdict(verdict)}`),
  ];
  return [`${table.scene}: ${formatCount(table.count)} ${table.description}`, ...lines].join('\n  ');
}

function grid(rows: Row[]): string[] {
  const checks = rows.map(({ check }) => `${check.passed ? '' : 'FAILED '}${formatCount(check.value)}`);
  const columns = Object.entries(COLUMNS).map(([heading, cell]) => [heading, ...rows.map(cell)]);
  return alignColumns([...columns, [rows[0].check.label, ...checks]]);
}

/** The lines of a table whose columns each begin with their heading. An empty column is left out. */
export function alignColumns(given: string[][]): string[] {
  const columns = given
    .filter((cells) => cells.slice(1).some(Boolean))
    .map((cells, index) => {
      const width = Math.max(...cells.map(({ length }) => length));
      return cells.map((cell) => (index === 0 ? cell.padEnd(width) : cell.padStart(width)));
    });
  return columns[0].map((_, line) =>
    columns
      .map((cells) => cells[line])
      .join('  ')
      .trimEnd(),
  );
}

/** Names the cause of the slowest frame, if that was over budget in most runs. */
function stalls(row: Row, { budget = Infinity }: Table): string[] {
  const frame = slowestFrame(row);
  if (!frame?.system || frame.typical <= budget) return [];
  const { tick, typical, system, systemMs = 0 } = frame;
  return [
    `${row.subject}: tick ${formatCount(tick)} took ${formatMs(typical)} ms, ${formatMs(systemMs)} of them in ${system}`,
  ];
}

function notes({ subject, systems, main, facts, check }: Row): string[] {
  const times = systems
    .filter(({ ms }) => ms > main.median * NOTABLE_SHARE)
    .map(({ name, ms }) => `${name} ${formatMs(ms)} ms`);
  const known = Object.entries(facts).map(([name, value]) => `${name} ${value}`);
  const parts = [times, known].filter(({ length }) => length > 0).map((part) => part.join(', '));
  const wanted = check.expected ? `about ${formatCount(check.expected)}` : 'more than 0';
  return [
    ...(parts.length > 0 ? [`${subject}: ${parts.join('; ')}`] : []),
    ...(check.passed ? [] : [`FAILED ${subject}: ${formatCount(check.value)} ${check.label}, not ${wanted}`]),
  ];
}
