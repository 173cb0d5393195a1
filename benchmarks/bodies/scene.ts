import type { Scene, SubjectPlan } from '../harness/subject.ts';

/** The scenes were made for Box2D's solver. If another lets one fall, that is a result and not a fault. */
const OTHER: SubjectPlan = { runs: 1, mayFail: true };
/** These take up to half a second a step. */
const SLOW: SubjectPlan = { ...OTHER, optIn: true };

/** What Box2D's standard scenes share: Bolide is held to the bare engine, and the slower peers run on request. */
export const standardScene = (count: number): Omit<Scene, 'description'> => ({
  counts: [count],
  optIn: true,
  tolerance: 0.02,
  plans: { rapier: OTHER, matter: SLOW, planck: SLOW, 'bolide-planck': SLOW },
  targets: [{ count, peer: 'bare-box2d', measure: 'main', atMost: 1.25 }],
});
