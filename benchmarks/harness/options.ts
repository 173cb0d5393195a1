import { parseArgs } from 'node:util';
import type { Filters } from './catalogue.ts';
import type { Length } from './measure.ts';

/** What the command line asked for. */
export interface Options extends Filters, Length {
  runs: number;
  help: boolean;
}

/** The text of `--help`. */
export const USAGE = `Usage: npm run bench -- [options]

  --scene a,b      only these scenes
  --subject a,b    only these subjects
  --count n,m      these counts, in place of each scene's own (up to 1000000)
  --runs n         fresh pages for each subject (3)
  --frames n       frames timed in each run (15)
  --warm-up n      frames run before timing (10)`;

/** Reads command-line arguments, refusing any it does not understand. */
export function readOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      scene: { type: 'string' },
      subject: { type: 'string' },
      count: { type: 'string' },
      runs: { type: 'string', default: '3' },
      frames: { type: 'string', default: '15' },
      'warm-up': { type: 'string', default: '10' },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  return {
    scenes: values.scene?.split(','),
    subjects: values.subject?.split(','),
    counts: values.count?.split(',').map((count) => wholeNumber('count', count, 1)),
    runs: wholeNumber('runs', values.runs, 1),
    frames: wholeNumber('frames', values.frames, 1),
    warmUp: wholeNumber('warm-up', values['warm-up'], 0),
    help: values.help,
  };
}

function wholeNumber(option: string, text: string, least: number): number {
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= least && value <= 1_000_000) return value;
  throw new Error(`--${option} is "${text}"; give a whole number from ${least} to 1000000.`);
}
