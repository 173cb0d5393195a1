import { standardScene } from '../../bodies/scene.ts';
import type { Scene } from '../../harness/subject.ts';

export default {
  ...standardScene(2025),
  description: 'boxes in a turning drum',
  // By then the boxes have landed in a heap.
  warmUp: 100,
  frames: 20,
} satisfies Scene;
