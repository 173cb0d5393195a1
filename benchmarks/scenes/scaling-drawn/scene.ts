import type { Scene } from '../../harness/subject.ts';
import { growth } from '../scaling/scene.ts';

export default {
  description: 'polygons of five components that move and turn, drawn',
  counts: [100_000, 1_000_000],
  optIn: true,
  runs: 1,
  warmUp: 8,
  frames: 7,
  targets: growth,
} satisfies Scene;
