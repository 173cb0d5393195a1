import type { SubjectPlan, Target } from '../harness/subject.ts';

/** The count that the targets are set at. */
export const COUNT = 100_000;

/** For a peer that takes most of a second to draw a frame of `COUNT` in software. */
export const BRIEF: SubjectPlan = { at: { [COUNT]: { warmUp: 1, frames: 5 } } };

/** For a peer that draws by instancing, which in software takes about three seconds a frame. */
export const BRIEFEST: SubjectPlan = { at: { [COUNT]: { warmUp: 1, frames: 3 } }, maxCount: COUNT };

/** Peers with an object of the scene graph for each drifter. */
const OBJECTS = ['pixi-graphics', 'pixi-sprites', 'phaser-images', 'excalibur-actors'];

/** Peers with none. `phaser-gpu-tweens` is shown beside them but is no target, since it simulates nothing. */
const BATCHES = ['pixi-particles', 'phaser-gpu-layer', 'excalibur-context', 'littlejs'];

/** What one of Bolide's subjects is held to, against the best of those peers that run. */
export const targetsOf = (subject: string): Target[] => [
  { count: COUNT, subject, peer: OBJECTS, measure: 'main', atMost: 0.1 },
  { count: COUNT, subject, peer: ['pixi-graphics', 'phaser-images'], measure: 'main', atMost: 0.05 },
  { count: COUNT, subject, peer: BATCHES, measure: 'main', atMost: 0.8 },
  { count: COUNT, subject, peer: 'pixi-particles', measure: 'main', atMost: 0.4 },
  { count: COUNT, subject, peer: '*', measure: 'done', atMost: 1.15 },
];
