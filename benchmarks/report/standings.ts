import type { Row, Table } from '../harness/results-file.ts';

/** The two times of a frame. */
export type TimeName = 'main' | 'done';

/** One subject's place in a table, by one time. */
export interface Standing {
  subject: string;
  median: number;
  /** The lowest and highest of the runs' own medians. */
  spread: [number, number];
  /** A multiple of the best time. A subject that failed its check has none. */
  ratio?: number;
  /** Whether it has the best time, in a table with someone to beat. */
  wins: boolean;
  /** What colours its bar. */
  kind: 'own' | 'peer' | 'failed';
}

const isBolide = (subject: string): boolean => subject.startsWith('bolide');

/** Whether `subject` is there to be measured against. A user's scene, with no subject named for Bolide, has no peer. */
export function isPeer(subject: string, { rows, failures }: Table): boolean {
  return !isBolide(subject) && [...rows, ...failures].some((other) => isBolide(other.subject));
}

/** The rows from fastest to slowest. Those that failed their check come last, since they did other work. */
export function ranked(table: Table, time: TimeName): Row[] {
  const of = (row: Row): number => (row[time] ?? row.main).median;
  return table.rows.toSorted((a, b) => Number(b.check.passed) - Number(a.check.passed) || of(a) - of(b));
}

/** The standing of each subject that has `time`, fastest first. */
export function standings(table: Table, time: TimeName): Standing[] {
  const rows = ranked(table, time).flatMap((row) => (row[time] ? [{ ...row, times: row[time] }] : []));
  // Bolide's own variants do different work, so they are no contest among themselves.
  const contested = rows.length > 1 && rows.some(({ subject }) => !isBolide(subject));
  const best = rows[0]?.times.median;
  return rows.map(({ subject, check, times: { median, runs } }) => ({
    subject,
    median,
    spread: [Math.min(median, ...runs), Math.max(median, ...runs)],
    ratio: check.passed && best > 0 ? median / best : undefined,
    wins: contested && check.passed && median === best,
    kind: check.passed ? (isPeer(subject, table) ? 'peer' : 'own') : 'failed',
  }));
}

/** The few words beside a time: "fastest", "3.2×" or "failed". */
export function remark({ kind, wins, ratio }: Standing): string {
  if (kind === 'failed') return 'failed';
  if (wins) return 'fastest';
  return ratio === undefined || ratio === 1 ? '' : `${ratio.toFixed(ratio < 2 ? 2 : ratio < 20 ? 1 : 0)}×`;
}
