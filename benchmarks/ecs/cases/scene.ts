import type { Scene } from '../../harness/subject.ts';
import { CASES, type CaseName } from './cases.ts';

/** The scene of one case, in which Bolide's columns must be level with the best of the peers. */
export function caseScene(name: CaseName, count: number, description: string): Scene {
  return {
    description: `${description}, ${CASES[name].rounds} times`,
    counts: [count],
    runs: 1,
    frames: 30,
    tolerance: 0,
    targets: [{ count, subject: 'bolide-columns', peer: '*', measure: 'main', atMost: 1 }],
  };
}
