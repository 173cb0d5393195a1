import { box2d } from 'bolide/physics/box2d';
import { rocks } from '../../bodies/layouts/rocks.ts';
import { bolideRig } from '../../bodies/rigs/bolide.ts';
import type { Subject } from '../../harness/subject.ts';

export default (async (setting) => {
  const { game, step } = await bolideRig(box2d(), rocks(setting));
  const check = () => ({ label: 'bodies', value: game.physics.bodyCount, expected: setting.count });
  return { game, frame: step, check };
}) satisfies Subject;
