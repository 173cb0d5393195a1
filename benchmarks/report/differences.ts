import type { Environment, Results, Row } from '../harness/results-file.ts';

type Facts = Record<string, string | number | undefined>;

/** The ways in which two results were not measured alike. `pairs` holds the rows that are compared. */
export function differencesOf(
  baseline: Results,
  current: Results,
  pairs: readonly { old: Row; row: Row }[],
): string[] {
  return [
    ...upgrades(baseline.environment.versions, current.environment.versions),
    ...differences(factsOf(baseline.environment), factsOf(current.environment)),
    ...differences({ seed: baseline.seed }, { seed: current.seed }),
    ...new Set(pairs.flatMap(({ old, row }) => differences(settingsOf(old), settingsOf(row)))),
  ];
}

/** Whether times taken in the two may be compared. A newer browser or Node is a change to be judged, like any other. */
export function isSameMachine(a: Environment, b: Environment): boolean {
  const identify = ({ host, ...rest }: Environment): Facts => factsOf({ ...rest, host: host.split(' ')[0] });
  return differences(identify(a), identify(b)).length === 0;
}

function factsOf({ host, renderer, cpu, cores, os }: Environment): Facts {
  return { host, renderer, cpu, cores, os };
}

function settingsOf({ facts, length }: Row): Facts {
  return { ...facts, 'warm-up frames': length.warmUp, 'timed frames': length.frames };
}

function differences(before: Facts, after: Facts): string[] {
  return Object.keys({ ...before, ...after })
    .filter((name) => before[name] !== after[name])
    .map((name) => `${name} was ${before[name] ?? 'absent'}, and is ${after[name] ?? 'absent'}`);
}

/** A run lists only the packages that it loaded, so one that is absent is no difference. */
function upgrades(before: Facts, after: Facts): string[] {
  return differences({ ...after, ...before }, { ...before, ...after });
}
