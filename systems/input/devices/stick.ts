import type { Report } from '../sources.ts';

/**
 * Reports a stick as its four directions: left, right, up, down. The dead zone is round, and the rest of the
 * travel is stretched to start from 0, so that a slow turn is still possible.
 */
export function reportStick(
  report: Report,
  directions: readonly string[],
  x: number,
  y: number,
  deadZone: number,
): void {
  const length = Math.hypot(x, y);
  const scale = length > deadZone ? (Math.min(length, 1) - deadZone) / (1 - deadZone) / length : 0;
  report(directions[0], Math.max(0, -x * scale));
  report(directions[1], Math.max(0, x * scale));
  report(directions[2], Math.max(0, -y * scale));
  report(directions[3], Math.max(0, y * scale));
}
