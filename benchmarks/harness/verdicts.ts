import type { Row, Table, Verdict } from './results-file.ts';
import type { Measure, Target } from './subject.ts';

/** The tick of an isolated page's clock, in milliseconds. A time of zero is read as this, to keep ratios finite. */
const CLOCK_TICK = 0.005;

/** Judges a target on the tables of its scene. There is no verdict unless all that it compares has run. */
export function judgeTarget(target: Target, tables: Table[]): Verdict | undefined {
  const { count, subject = 'bolide', from, measure, atMost } = target;
  const rowsAt = (at: number): Row[] =>
    tables.find((table) => table.count === at)?.rows.filter((row) => amount(row, measure) >= 0) ?? [];
  const ours = rowsAt(count).find((row) => row.subject === subject);
  if (!ours) return undefined;
  const verdict = (value: number, rows: Row[]): Verdict => {
    const met = value <= atMost && rows.every(({ check }) => check.passed);
    return { scene: tables[0].scene, count, subject, measure, value, atMost, met };
  };
  if (target.peer === undefined && from === undefined) return verdict(amount(ours, measure), [ours]);

  const [base] = rowsAt(from ?? count)
    .filter((row) => isNamed(row.subject, target.peer ?? subject))
    .sort(
      (a, b) => Number(b.check.passed) - Number(a.check.passed) || amount(a, measure) - amount(b, measure),
    );
  if (!base) return undefined;
  const least = measure === 'main' || measure === 'done' ? CLOCK_TICK : 1;
  const ratio = amount(ours, measure) / Math.max(least, amount(base, measure));
  return { ...verdict(ratio, [ours, base]), peer: target.peer && base.subject, from };
}

function isNamed(subject: string, names: string | string[]): boolean {
  return names === '*' ? !subject.startsWith('bolide') : [names].flat().includes(subject);
}

/** NaN when the measure was not taken. */
function amount(row: Row, measure: Measure): number {
  if (measure === 'main') return row.main.median;
  if (measure === 'done') return (row.done ?? row.main).median;
  return row[measure] ?? Number.NaN;
}
