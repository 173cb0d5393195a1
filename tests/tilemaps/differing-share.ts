/** Rounding in tints and opacities moves a channel by a few of its 255 levels. */
const TOLERANCE = 4;

/** The share of pixels that differ between two RGBA pictures of one size. */
export function differingShare(a: ArrayLike<number>, b: ArrayLike<number>): number {
  const differs = (at: number): boolean => Math.abs(a[at] - b[at]) > TOLERANCE;
  let count = 0;
  for (let at = 0; at < a.length; at += 4) {
    if (differs(at) || differs(at + 1) || differs(at + 2) || differs(at + 3)) count++;
  }
  return count / (a.length / 4);
}
