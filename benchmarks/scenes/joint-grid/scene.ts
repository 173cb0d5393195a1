import { standardScene } from '../../bodies/scene.ts';
import type { Scene } from '../../harness/subject.ts';

export default {
  ...standardScene(10_000),
  description: 'circles hinged into a hanging grid',
  // By then the pegs bear the weight.
  warmUp: 40,
  frames: 20,
} satisfies Scene;
