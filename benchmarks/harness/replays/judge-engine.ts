import { formatCount, formatPixels } from '../format-values.ts';
import type { EngineBehaviour, Separation } from './behaviour.ts';

/** An engine differs when its `mean` or its `share` is this many times the greatest of the nudged games. */
const BEYOND_CHAOS = 2;

/** What is known of an engine that is set against the first. */
export interface Evidence {
  subject: string;
  first: string;
  /** The distance at which games count as parted. */
  distance: number;
  nudge: number;
  separation: Separation;
  nudged: Separation[];
  /** An entity that lasted to the end and strayed far on this engine, though no nudge made it stray. */
  outlier?: { entity: string; distance: number };
}

/** Says whether an engine differs from the first by more than chaos explains, and why. */
export function judgeEngine(evidence: Evidence): Pick<EngineBehaviour, 'verdict' | 'summary'> {
  const { subject, first, distance, nudge, separation, nudged, outlier } = evidence;
  const { parting, mean, share } = separation;
  if (!parting) {
    const most = formatPixels(Math.max(...separation.distances));
    return {
      verdict: 'alike',
      summary: `${subject} and ${first} are alike: no entity is ever more than ${most} apart.`,
    };
  }
  const how = parting.missing ? 'exists on only one of them' : `is over ${formatPixels(distance)} apart`;
  const parted = `They part at tick ${formatCount(parting.tick)}, when ${parting.entity} ${how}.`;
  const differs = (grounds: string): ReturnType<typeof judgeEngine> => ({
    verdict: 'different',
    summary: `${subject} differs from ${first} by more than a nudge explains. ${parted} ${grounds}`,
  });
  const aNudge = `A nudge of ${formatPixels(nudge)}`;
  const ticks = nudged.flatMap((each) => each.parting?.tick ?? []);
  if (ticks.length === 0) return differs(`${aNudge} never parts ${first} from itself.`);

  const [chaosMean, chaosShare] = (['mean', 'share'] as const).map((key) =>
    Math.max(...nudged.map((each) => each[key])),
  );
  const nudgeParts = `${aNudge} parts ${first} from itself ${Math.min(...ticks) > parting.tick ? 'later' : 'too'}, at tick ${formatCount(Math.min(...ticks))}`;
  const means = `Entities are ${formatPixels(mean)} apart on average, against up to ${formatPixels(chaosMean)} after a nudge.`;
  const percent = (part: number): string => `${Number((100 * part).toPrecision(2))}%`;
  const shares = `Entities are apart for ${percent(share)} of the time, against up to ${percent(chaosShare)} after a nudge.`;
  if (mean > BEYOND_CHAOS * chaosMean) return differs(`${nudgeParts}. ${means}`);
  if (share > BEYOND_CHAOS * chaosShare) return differs(`${nudgeParts}. ${shares}`);
  if (outlier) {
    const strays = `${outlier.entity} strays by ${formatPixels(outlier.distance)} on ${subject}`;
    return differs(`${nudgeParts}, but ${strays}, and no nudge moves it by ${formatPixels(distance)}.`);
  }
  return {
    verdict: 'chaotic',
    summary: `${subject} differs from ${first} by no more than a nudge explains, over the whole match. ${parted} ${nudgeParts}. ${means}`,
  };
}
