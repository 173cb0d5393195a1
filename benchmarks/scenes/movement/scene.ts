import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'entities among a dozen other systems, moved until 400,000 moves are made',
  counts: [2000],
  runs: 1,
  frames: 40,
  tolerance: 0,
  plans: {
    'bolide-bitecs': { optIn: true },
    'bolide-get-set': { warmUp: 2, frames: 10 },
    'koota-get-set': { warmUp: 2, frames: 10 },
  },
  targets: [
    { count: 2000, peer: 'plain-objects', measure: 'main', atMost: 2 },
    { count: 2000, subject: 'bolide-get-set', peer: 'koota-get-set', measure: 'main', atMost: 1 },
    { count: 2000, subject: 'bolide-columns', peer: 'typed-arrays', measure: 'main', atMost: 1.5 },
  ],
} satisfies Scene;
