/** The colour of each thing that the overlay draws, as `0xRRGGBB`, for a legend of your own. */
export const OVERLAY_COLORS = Object.freeze({
  static: 0x4ade80,
  kinematic: 0x60a5fa,
  awake: 0xf9a8d4,
  asleep: 0x94a3b8,
  sensor: 0xfacc15,
  joint: 0x22d3ee,
  contact: 0xff4438,
});
