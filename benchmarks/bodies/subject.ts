import type { Setting, Subject } from '../harness/subject.ts';
import { DT, type Layout } from './layout.ts';
import type { RigBuilder } from './rig.ts';

/** One step of a layout a frame. Building includes the first step, since engines put off work until then. */
export function physicsSubject(layOut: (setting: Setting) => Layout, build: RigBuilder): Subject {
  return async (setting) => {
    const layout = layOut(setting);
    const { step, poseOf, ...about } = await build(layout);
    let steps = 0;
    const frame = (): void => {
      step();
      steps++;
    };
    frame();
    return {
      ...about,
      frame,
      check() {
        const poses = layout.bodies.map((_, index) => poseOf(index));
        const { expected } = layout;
        return { label: 'bodies in place', value: layout.countInPlace(poses, steps * DT), expected };
      },
    };
  };
}
