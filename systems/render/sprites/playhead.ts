/** Where a playhead is after moving by `step` frames, in a clip of `length`: wrapped round, or stopped at an end. */
export function advanced(playhead: number, step: number, length: number, loops: boolean): number {
  const moved = playhead + step;
  return loops ? moved - Math.floor(moved / length) * length : Math.min(Math.max(moved, 0), length);
}

/** The index of the frame under a playhead. */
export function frameAt(playhead: number, length: number, loops: boolean): number {
  return Math.min(Math.floor(advanced(playhead, 0, length, loops)), length - 1) || 0;
}
