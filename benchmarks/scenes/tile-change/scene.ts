import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'cells in each of three tile layers, of which one solid tile changes in every step',
  counts: [10_000, 1_000_000],
  optIn: true,
  rehearsal: 600,
  frames: 30,
  // The cost should be the same. The rest allows for noise.
  targets: ['bolide', 'bolide-rapier', 'bolide-planck'].map((subject) => ({
    count: 1_000_000,
    from: 10_000,
    subject,
    measure: 'main',
    atMost: 1.25,
  })),
} satisfies Scene;
