import type { Row, Table, Verdict } from './results-file.ts';
import { CLOCK_TICK } from './statistics.ts';
import type { Target } from './subject.ts';

/** Judges a target on the tables of its scene. There is no verdict unless all that it compares has run. */
export function judgeTarget(target: Target, tables: Table[]): Verdict | undefined {
  const { count, subject = 'bolide', from, measure, statistic, atMost } = target;
  const rowsAt = (at: number): Row[] =>
    tables.find((table) => table.count === at)?.rows.filter((row) => amount(row, target) >= 0) ?? [];
  const ours = rowsAt(count).find((row) => row.subject === subject);
  if (!ours) return undefined;
  const verdict = (value: number, rows: Row[]): Verdict => {
    const met = value <= atMost && rows.every(({ check }) => check.passed);
    return {
      scene: tables[0].scene,
      count,
      subject,
      measure,
      ...(statistic && { statistic }),
      value,
      atMost,
      met,
    };
  };
  if (target.peer === undefined && from === undefined) return verdict(amount(ours, target), [ours]);

  const [base] = rowsAt(from ?? count)
    .filter((row) => isNamed(row.subject, target.peer ?? subject))
    .sort((a, b) => Number(b.check.passed) - Number(a.check.passed) || amount(a, target) - amount(b, target));
  if (!base) return undefined;
  const least = (measure === 'main' || measure === 'done') && statistic !== 'overBudget' ? CLOCK_TICK : 1;
  const ratio = amount(ours, target) / Math.max(least, amount(base, target));
  return { ...verdict(ratio, [ours, base]), peer: target.peer && base.subject, from };
}

function isNamed(subject: string, names: string | string[]): boolean {
  return names === '*' ? !subject.startsWith('bolide') : [names].flat().includes(subject);
}

/** NaN when the measure was not taken. */
function amount(row: Row, { measure, statistic = 'median' }: Target): number {
  if (measure === 'main' || measure === 'done') return (row[measure] ?? row.main)[statistic] ?? Number.NaN;
  return row[measure] ?? Number.NaN;
}
