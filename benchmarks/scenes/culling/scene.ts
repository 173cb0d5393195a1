import type { Scene } from '../../harness/subject.ts';

/** The world's width and height, in canvases: at a zoom of 1, a hundredth of it shows. */
export const SCREENS = 10;

export default {
  description: 'moving sprites, with 99% off screen and zoomed out to show them all',
  counts: [100_000],
  optIn: true,
  rehearsal: 120,
  targets: [{ count: 100_000, peer: 'bolide-all-on-screen', measure: 'done', atMost: 0.2 }],
} satisfies Scene;
