import { BEHAVIOUR } from './behaviour.ts';
import type { ReplayData, Run } from './replay-file.ts';

/** What a recording starts from. */
export type RecordingStart = Pick<
  ReplayData,
  'name' | 'version' | 'stepRate' | 'conditions' | 'start' | 'save'
>;

/**
 * A recording, as its latest step linked to those before. It is never edited, so a checkpoint keeps a whole
 * recording by one reference, and a rollback to any branch of the past finds the steps that led there.
 */
export interface Recording {
  readonly opening: RecordingStart;
  /** Undefined in a recording of no steps. */
  readonly before: Recording | undefined;
  /** The tick after the latest step. */
  readonly tick: number;
  /** The commands of the latest step, each as JSON. Steps that are alike share one list. */
  readonly commands: readonly string[];
  /** A byte of the hash from before the latest step, if it was checked. */
  readonly check: number | undefined;
  /** The tick of the next check. */
  readonly checkAt: number;
}

/** A recording of no steps. */
export function emptyRecording(opening: RecordingStart): Recording {
  const tick = opening.start;
  return { opening, before: undefined, tick, commands: [], check: undefined, checkAt: tick };
}

/** Lays a recording out as a file stores it. `hash` is the game's hash after the last step. */
export function toReplayData(recording: Recording, hash: string): ReplayData {
  const steps: Recording[] = [];
  for (let step = recording; step.before; step = step.before) steps.push(step);
  steps.reverse();

  const positions = new Map<string, number>();
  const positionOf = (json: string): number =>
    positions.get(json) ?? positions.set(json, positions.size).size - 1;
  const runs: Run[] = [];
  const gaps: number[] = [];
  const checks: number[] = [];
  let lastChecked = 0;
  steps.forEach(({ commands, check }, index) => {
    if (commands === steps[index - 1]?.commands) runs[runs.length - 1].steps++;
    else runs.push({ steps: 1, positions: commands.map(positionOf) });
    if (check === undefined) return;
    gaps.push(index - lastChecked);
    checks.push(check);
    lastChecked = index;
  });
  const commands = [...positions.keys()];
  return {
    ...recording.opening,
    behaviour: BEHAVIOUR,
    commands,
    runs,
    gaps,
    checks: Uint8Array.from(checks),
    hash,
  };
}
