import type { Scene, SubjectPlan } from '../harness/subject.ts';

/** These take up to half a second a step. */
const SLOW: SubjectPlan = { optIn: true, runs: 1 };

/** What Box2D's standard scenes share: Bolide is held to the bare engine, and the slower peers run on request. */
export const standardScene = (count: number): Omit<Scene, 'description'> => ({
  counts: [count],
  runs: 2,
  tolerance: 0.02,
  plans: { rapier: { runs: 1 }, matter: SLOW, planck: SLOW, 'bolide-planck': SLOW },
  targets: [{ count, peer: 'bare-box2d', measure: 'main', atMost: 1.25 }],
});
