/** Where a playhead is after moving by `step` frames, in a clip of `length`: wrapped round, or stopped at an end. */
export function advanced(playhead: number, step: number, length: number, loops: boolean): number {
  const moved = playhead + step;
  return loops ? moved - Math.floor(moved / length) * length : Math.min(Math.max(moved, 0), length);
}

/** The index of the frame under a playhead. */
export function frameAt(playhead: number, length: number, loops: boolean): number {
  return Math.min(Math.floor(advanced(playhead, 0, length, loops)), length - 1) || 0;
}

/** The `rate` at which an animation keeps the durations of its file. It is the component's default. */
const NORMAL_RATE = 12;

/** As `advanced`, for frames that each have their own length. `step` is a `rate` times the seconds that have passed. */
export function advancedInTime(
  playhead: number,
  step: number,
  starts: readonly number[],
  loops: boolean,
): number {
  const length = starts.length - 1;
  const from = advanced(playhead, 0, length, loops);
  if (step === 0) return from;
  let at = frameAt(from, length, loops);
  const before = starts[at] + (from - at) * (starts[at + 1] - starts[at]);
  const time = advanced(before, step / NORMAL_RATE, starts[length], loops);
  while (at < length - 1 && time >= starts[at + 1]) at++;
  while (at > 0 && time < starts[at]) at--;
  return at + (time - starts[at]) / (starts[at + 1] - starts[at]);
}
