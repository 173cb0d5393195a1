/**
 * Splits a list of counts at its spaces and commas, but for the commas between thousands. "2,500" and "100,000" are one
 * count each. "100,500" is two, since that is how a rising list is written.
 */
export function splitCounts(list: string): string[] {
  return list
    .trim()
    .split(/,?\s+/)
    .flatMap((word) => {
      const parts = word.split(',');
      const isRising = parts.every((part, at) => part.length === 3 && part > (parts[at - 1] ?? ''));
      return /^[1-9]\d{0,2}(,\d{3})+$/.test(word) && !isRising ? parts.join('') : parts;
    });
}
