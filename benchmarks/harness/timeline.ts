import type { Row, Timeline } from './results-file.ts';
import { median, rounded } from './statistics.ts';
import type { Run } from './subject.ts';

const MAX_POINTS = 500;

/** This many frames are named for their typical time, and as many for their worst. */
const SLOW_FRAMES = 3;

/** The times of some runs, frame by frame. Every run of a scene does the same work in the same frame. */
export function timelineOf(runs: readonly Run[]): Timeline {
  const frames = runs[0].main.map((_, at) => {
    const times = runs.map(({ main }) => main[at] ?? 0);
    const tick = runs[0].frames?.ticks[at] ?? at + 1;
    return { at, tick, typical: rounded(median(times)), worst: rounded(Math.max(...times)) };
  });
  const size = Math.ceil(frames.length / MAX_POINTS);
  const points = Array.from({ length: Math.ceil(frames.length / size) }, (_, index) =>
    frames.slice(index * size, (index + 1) * size),
  );
  const slowestIn = (key: 'typical' | 'worst'): number[] =>
    points.map((group) => Math.max(...group.map((frame) => frame[key])));

  const top = (key: 'typical' | 'worst'): typeof frames =>
    frames.toSorted((a, b) => b[key] - a[key]).slice(0, SLOW_FRAMES);
  const recurring = top('typical');
  const slowFrames = [...new Set([...recurring, ...top('worst')])].map((frame) => {
    const { at, ...times } = frame;
    // A frame that is always slow is explained by its middle run, in which the machine played no part.
    const ranked = runs.toSorted((a, b) => b.main[at] - a.main[at]);
    const detail = ranked[recurring.includes(frame) ? runs.length >> 1 : 0].frames;
    return { ...times, system: detail?.slowest[at], systemMs: detail?.slowestMs[at] };
  });
  return {
    ticks: points.map(([{ tick }]) => tick),
    typical: slowestIn('typical'),
    worst: slowestIn('worst'),
    slowFrames: slowFrames.sort((a, b) => a.tick - b.tick),
  };
}

/** The frame of a row whose typical time is the longest. */
export const slowestFrame = ({ timeline }: Row): Timeline['slowFrames'][number] | undefined =>
  timeline?.slowFrames.toSorted((a, b) => b.typical - a.typical)[0];
