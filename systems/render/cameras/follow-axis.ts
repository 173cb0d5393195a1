/** How far a goal lies outside the slack round a camera's centre. */
export const pastSlack = (offset: number, slack: number): number =>
  offset - Math.max(-slack, Math.min(slack, offset));

/**
 * How far a camera moves in `dt` seconds, while the gap to its goal would have grown from `before` to `now`.
 * This is the exact solution for a goal that moves steadily within the frame. The usual easing by a share of the
 * gap settles at a distance that depends on `dt`, so uneven frames make it judder.
 */
export function chase(before: number, now: number, lag: number, dt: number): number {
  if (lag === 0) return now;
  if (dt === 0) return 0;
  const closed = -Math.expm1(-dt / lag);
  return now - before * (1 - closed) - ((now - before) * closed * lag) / dt;
}

/** The nearest centre from which `reach` to either side stays in the stretch; its middle if it is too short. */
export function limited(centre: number, reach: number, start: number, size: number): number {
  if (size === 0) return centre;
  if (size < 2 * reach) return start + size / 2;
  return Math.max(start + reach, Math.min(start + size - reach, centre));
}
