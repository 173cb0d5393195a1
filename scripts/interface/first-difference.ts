/** Where a committed file first departs from what the source now gives, or undefined if nowhere. */
export function firstDifference(file: string, committed: string, current: string): string | undefined {
  const [was, now] = [committed, current].map((text) => text.split(/\r?\n/));
  const line = (was.length > now.length ? was : now).findIndex((_, index) => was[index] !== now[index]);
  if (line < 0) return undefined;
  return `${file}:${line + 1} is out of date.\n  committed: ${was[line] ?? ''}\n  source:    ${now[line] ?? ''}`;
}
