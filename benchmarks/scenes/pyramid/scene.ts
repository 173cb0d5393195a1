import { standardScene } from '../../bodies/scene.ts';
import type { Scene } from '../../harness/subject.ts';

export default {
  ...standardScene(5050),
  description: 'boxes in a pyramid, with sleep off',
  // Two seconds in all: long enough for a weak stack to come down.
  warmUp: 100,
  frames: 20,
} satisfies Scene;
