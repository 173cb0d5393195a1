import type { Length, Plan, Scene } from './subject.ts';

/** A scene with its name and the names of its subjects. */
export interface ListedScene extends Scene {
  name: string;
  subjects: string[];
}

/** Names to keep, and counts and lengths to use in place of each scene's own. Left out, a filter changes nothing. */
export interface Filters extends Partial<Length> {
  scenes?: string[];
  subjects?: string[];
  counts?: number[];
  /** Includes what is opt-in. */
  all?: boolean;
  budget?: number;
}

/** The subjects that run at one count, and for how long. */
export interface PlannedTable {
  count: number;
  entrants: { subject: string; length: Length }[];
}

/** A scene with what is to be run of it, smallest count first. */
export interface PlannedScene extends ListedScene {
  tables: PlannedTable[];
}

/** Decides what runs. It throws if a filter names something unknown, or leaves nothing. */
export function planScenes(listed: ListedScene[], filters: Filters): PlannedScene[] {
  const names = listed.map(({ name }) => name);
  requireKnown('scene', filters.scenes, names);
  const named = listed.filter(({ name }) => filters.scenes?.includes(name) ?? true);
  requireKnown('subject', filters.subjects, [...new Set(named.flatMap(({ subjects }) => subjects))]);
  const planned = named
    .filter(({ optIn }) => !optIn || filters.all || filters.scenes)
    .map((scene) => ({
      ...scene,
      budget: filters.budget ?? scene.budget,
      tables: planTables(scene, filters),
    }))
    .filter(({ tables }) => tables.length > 0);
  if (planned.length > 0) return planned;
  throw new Error('These filters leave nothing to run. Name a scene, add --all, or lower the count.');
}

/** Throws, with the choices, if a name asked for is not known. */
export function requireKnown(kind: string, asked: string[] | undefined, known: string[]): void {
  const unknown = asked?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`There is no ${kind} "${unknown}". Choose from: ${known.join(', ')}.`);
}

function planTables(scene: ListedScene, filters: Filters): PlannedTable[] {
  const counts = filters.counts ?? [...scene.counts, ...((filters.all && scene.moreCounts) || [])];
  const takesPart = (subject: string, count: number): boolean => {
    const plan = scene.plans?.[subject] ?? {};
    const isWanted = filters.subjects?.includes(subject) ?? (filters.all || !plan.optIn);
    const isItsCount = filters.counts !== undefined || (plan.counts?.includes(count) ?? true);
    return isWanted && isItsCount && count <= (plan.maxCount ?? count);
  };
  return [...new Set(counts)]
    .sort((a, b) => a - b)
    .map((count) => ({
      count,
      entrants: scene.subjects
        .filter((subject) => takesPart(subject, count))
        .map((subject) => ({ subject, length: lengthOf([filters, scene.plans?.[subject], scene], count) })),
    }))
    .filter(({ entrants }) => entrants.length > 0);
}

/** The first plan that sets a length wins. */
function lengthOf(plans: (Plan | undefined)[], count: number): Length {
  const layers = plans.flatMap((plan) => [plan?.at?.[count], plan]);
  const pick = (key: keyof Length): number | undefined =>
    layers.find((layer) => layer?.[key] !== undefined)?.[key];
  return {
    runs: pick('runs') ?? 3,
    warmUp: pick('warmUp') ?? 10,
    frames: pick('frames') ?? 15,
    rehearsal: pick('rehearsal'),
  };
}
