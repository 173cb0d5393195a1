import { formatBytes, formatCount, formatMs } from '../harness/format-values.ts';
import type { Behaviour } from '../harness/replays/behaviour.ts';
import { behaviourColumns } from '../harness/replays/format-behaviour.ts';
import type { Capacity, DownloadSize, Row, Table, Verdict } from '../harness/results-file.ts';
import { capacityFigure, sizeVerdict, TIME_NAMES, verdictFigures } from './figures.ts';
import { ranked, standings, type TimeName } from './standings.ts';

/** Plain text, or text marked as a winner's or as a failure. */
export type Cell = string | { text: string; tone: 'good' | 'bad' };

/** A table of text, before it is written as HTML or Markdown. */
export interface Grid {
  columns: { title: string; numeric: boolean }[];
  rows: Cell[][];
}

type Column<Item> = [title: string, cell: (item: Item) => Cell | undefined, align?: 'text'];

/** Leaves out the columns in which no item has a value. */
export function gridOf<Item>(items: Item[], columns: Column<Item>[]): Grid {
  const filled = columns.filter(([, cell]) => items.some(cell));
  return {
    columns: filled.map(([title, , align]) => ({ title, numeric: !align })),
    rows: items.map((item) => filled.map(([, cell]) => cell(item) ?? '')),
  };
}

function optional(value: number | undefined, format: (value: number) => string): string | undefined {
  return value === undefined ? undefined : format(value);
}

/** The rows of a table, fastest first. `full` adds the slowest frames, the set-up and the run lengths. */
export function tableGrid(table: Table, detail: 'brief' | 'full'): Grid {
  const full = (...columns: Column<Row>[]): Column<Row>[] => (detail === 'full' ? columns : []);
  const median = (time: TimeName) => (row: Row) => {
    const text = optional(row[time]?.median, formatMs);
    const wins = standings(table, time).some((standing) => standing.wins && standing.subject === row.subject);
    return text && wins ? ({ text, tone: 'good' } as const) : text;
  };
  const tail = (time: TimeName, name: 'p95' | 'p99' | 'worst'): Column<Row> => [
    name,
    (row) => optional(row[time]?.[name], formatMs),
  ];
  const label = table.rows[0]?.check.label ?? '';
  return gridOf(ranked(table, 'main'), [
    ['Subject', (row) => row.subject, 'text'],
    ['Main thread, ms', median('main')],
    ['Spread', ({ main: { runs } }) => (runs.length > 1 ? spreadOf(runs) : undefined)],
    tail('main', 'p95'),
    ...full(tail('main', 'p99'), tail('main', 'worst')),
    ...full(['Over budget', overBudgetCell]),
    ['Until done, ms', median('done')],
    ...full(tail('done', 'p95'), tail('done', 'p99'), tail('done', 'worst')),
    ['Draw calls', (row) => optional(row.drawCalls, (calls) => calls.toLocaleString('en'))],
    ['Allocated a frame', (row) => optional(row.allocated, formatBytes)],
    ['Memory', (row) => optional(row.memory, formatBytes)],
    [capitalised(label) || 'Check', checkCell],
    ...full(
      ['Set-up, ms', (row) => optional(row.setUp, formatMs)],
      ['Runs × frames', ({ length }) => `${length.runs} × ${length.frames}`],
    ),
  ]);
}

/** The frame times of a table, with what makes for stutter. It is narrow enough for a pull request. */
export function frameGrid({ rows }: Table): Grid {
  return gridOf(rows, [
    [
      'Subject',
      ({ subject, check }) =>
        check.passed ? subject : { text: `${subject}: failed its check`, tone: 'bad' },
      'text',
    ],
    ['Median, ms', ({ main }) => formatMs(main.median)],
    ['Baseline', ({ paired }) => optional(paired?.main.median, formatMs)],
    ['p95', ({ main }) => formatMs(main.p95)],
    ['p99', ({ main }) => formatMs(main.p99)],
    ['Worst', ({ main }) => formatMs(main.worst)],
    ['Over budget', overBudgetCell],
    ['Until done, ms', ({ done }) => optional(done?.median, formatMs)],
    ['Allocated a frame', ({ allocated }) => optional(allocated, formatBytes)],
    ['Memory', ({ memory }) => optional(memory, formatBytes)],
  ]);
}

/** The slowest frames of a row, and what took the time. */
export function slowFrameGrid({ timeline }: Row): Grid {
  return gridOf(timeline?.slowFrames ?? [], [
    ['Tick', ({ tick }) => formatCount(tick), 'text'],
    ['Typical, ms', ({ typical }) => formatMs(typical)],
    ['Worst', ({ worst }) => formatMs(worst)],
    ['Slowest system', ({ system }) => system, 'text'],
    ['Took', ({ systemMs }) => optional(systemMs, formatMs)],
  ]);
}

/** How a match went on each engine. */
export function behaviourGrid(behaviour: Behaviour): Grid {
  const columns = behaviourColumns(behaviour);
  return {
    columns: columns.map(([title], index) => ({
      title: capitalised(title),
      numeric: index > 0 && title !== 'verdict',
    })),
    rows: columns[0].slice(1).map((_, line) => columns.map((cells) => cells[line + 1])),
  };
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function overBudgetCell({ main: { overBudget } }: Row): Cell | undefined {
  return overBudget ? { text: formatCount(overBudget), tone: 'bad' } : optional(overBudget, formatCount);
}

function spreadOf(runs: number[]): string {
  return `${formatMs(Math.min(...runs))}–${formatMs(Math.max(...runs))}`;
}

function checkCell({ check }: Row): Cell {
  const text = check.value.toLocaleString('en');
  return check.passed ? text : { text: `${text}: failed`, tone: 'bad' };
}

function outcomeCell({ met, value, atMost }: Verdict): Cell {
  if (met) return { text: 'met', tone: 'good' };
  return { text: value <= atMost ? 'failed check' : 'missed', tone: 'bad' };
}

/** Each target, and whether it is met. */
export function verdictGrid(verdicts: Verdict[]): Grid {
  const where = ({ scene, count, subject }: Verdict): string =>
    `${scene}, ${count.toLocaleString('en')}${subject === 'bolide' ? '' : `, ${subject}`}`;
  return gridOf(verdicts, [
    ['Target', outcomeCell, 'text'],
    ['Scene', where, 'text'],
    ['Measure', (verdict) => verdictFigures(verdict)[0], 'text'],
    ['Result', (verdict) => verdictFigures(verdict)[1]],
    ['At most', (verdict) => verdictFigures(verdict)[2]],
  ]);
}

/** The largest counts that hold 60 FPS. */
export function capacityGrid(capacities: Capacity[]): Grid {
  return gridOf(capacities, [
    ['Scene', ({ scene }) => scene, 'text'],
    ['Subject', ({ subject }) => subject, 'text'],
    ['Judged by', ({ measure }) => TIME_NAMES[measure], 'text'],
    ['Count', capacityFigure],
  ]);
}

/** What each part of the package adds to a download. */
export function sizeGrid(sizes: DownloadSize[]): Grid {
  const target = (size: DownloadSize): Cell | undefined =>
    size.atMost === undefined
      ? undefined
      : { text: sizeVerdict(size), tone: size.gzipped <= size.atMost ? 'good' : 'bad' };
  return gridOf(sizes, [
    ['Import', ({ name }) => name, 'text'],
    ['Minified', ({ minified }) => formatBytes(minified)],
    ['Gzipped', ({ gzipped }) => formatBytes(gzipped)],
    ['Target', target],
  ]);
}
