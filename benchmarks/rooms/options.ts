import { parseArgs } from 'node:util';

const ENGINES = ['box2d', 'planck'] as const;
type EngineName = (typeof ENGINES)[number];

/** One run: a server on one engine, with this many rooms. */
export interface Trial {
  readonly engine: EngineName;
  readonly rooms: number;
  readonly wave: number;
  readonly warmUp: number;
  readonly seconds: number;
  /** A folder for the server's CPU profile. */
  readonly profile: string | undefined;
}

/** The text of `--help`. */
export const USAGE = `Usage: npm run bench:rooms -- [options]

  --engine a,b     box2d, planck or both (both)
  --rooms n,m      rooms of four players, up to 500 (50)
  --wave n         the wave that each match begins with, up to 20 (3)
  --warm-up n      seconds of play before measuring, up to 60 (10)
  --seconds n      seconds measured, up to 120 (10)
  --profile dir    writes a CPU profile of the measured seconds there, which slows the server`;

function upTo(most: number, option: string, text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
  throw new Error(`--${option} is "${text}"; give a whole number from 1 to ${most}.`);
}

function engineNamed(name: string): EngineName {
  const engine = ENGINES.find((each) => each === name);
  if (!engine) throw new Error(`--engine is "${name}"; give ${ENGINES.join(' or ')}.`);
  return engine;
}

/** The trials that the command line asks for, or undefined if it asks for help. */
export function readTrials(args: string[]): Trial[] | undefined {
  const { values } = parseArgs({
    args,
    options: {
      engine: { type: 'string', default: ENGINES.join() },
      rooms: { type: 'string', default: '50' },
      wave: { type: 'string', default: '3' },
      'warm-up': { type: 'string', default: '10' },
      seconds: { type: 'string', default: '10' },
      profile: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return undefined;
  return values.rooms.split(',').flatMap((rooms) =>
    values.engine.split(',').map((engine) => ({
      engine: engineNamed(engine),
      rooms: upTo(500, 'rooms', rooms),
      wave: upTo(20, 'wave', values.wave),
      warmUp: upTo(60, 'warm-up', values['warm-up']),
      seconds: upTo(120, 'seconds', values.seconds),
      profile: values.profile,
    })),
  );
}
