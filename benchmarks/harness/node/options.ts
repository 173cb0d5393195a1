import { parseArgs } from 'node:util';
import { MAX_COUNT } from '../job.ts';
import type { Filters } from '../plan.ts';

/** What a command line asked for. */
export interface Options extends Filters {
  files: string[];
  browser: boolean;
  sizes: boolean;
  list: boolean;
  seed: number;
  timeout: number;
  capacity?: 'main' | 'done';
  json?: string;
  html?: string;
  compare?: string;
  /** A fraction. */
  threshold?: number;
  from?: string;
  strict: boolean;
  help: boolean;
}

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;

const SHARED = {
  count: text,
  runs: text,
  frames: text,
  'warm-up': text,
  seed: text,
  timeout: text,
  capacity: text,
  json: text,
  html: text,
  compare: text,
  threshold: text,
  from: text,
  strict: flag,
  help: { type: 'boolean', short: 'h' },
} as const;

/** The options that only one of the two commands has. */
const OWN = {
  suite: { scene: text, subject: text, all: flag, sizes: flag, list: flag },
  files: { engine: text, browser: flag },
};

/** The lines of `--help` that both commands share. */
export const SHARED_USAGE = `  --count N,M        These counts, in place of each scene's own (up to ${MAX_COUNT})
  --runs N           Fresh starts of each row
  --warm-up N        Frames run before timing
  --frames N         Frames timed in each run
  --seed N           Seeds every scene (1)
  --timeout S        Seconds after which a run counts as hung (120)
  --capacity done    Also finds the largest count that holds 60 FPS; "main" counts the main thread only
  --json FILE        Writes the results
  --html FILE        Writes a report with charts
  --compare FILE     Fails on a regression from the results in this file
  --threshold P      The least change, in percent, that --compare counts
  --from FILE        Takes the results from this file, and runs nothing
  --strict           Fails on a missed target`;

/** Reads the arguments of the command that runs the suite, or of the one that runs a user's files. */
export function readOptions(args: string[], command: keyof typeof OWN): Options {
  const options: Record<string, { type: 'string' | 'boolean' }> = { ...SHARED, ...OWN[command] };
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === 'positional' && command === 'suite') {
      throw new Error(`"${token.value}" is not an option. Name a scene as in: --scene ${token.value}`);
    }
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(options, name)) throw new Error(`There is no option "${rawName}". --help lists them.`);
    if (options[name].type === 'boolean' && value !== undefined)
      throw new Error(`${rawName} takes no value.`);
    if (options[name].type === 'string' && (!value || value.startsWith('--'))) {
      throw new Error(`${rawName} needs a value. --help shows which.`);
    }
  }
  const given = values as Record<string, string | undefined>;
  // An option that takes a list may also be repeated.
  const listOf = (name: string): string[] | undefined =>
    given[name] === undefined
      ? undefined
      : tokens
          .flatMap(
            (token) => (token.kind === 'option' && token.name === name && token.value?.split(',')) || [],
          )
          .map((item) => item.trim());
  const numberOf = (name: string, least: number, most: number): number | undefined =>
    given[name] === undefined ? undefined : wholeNumber(name, given[name], least, most);
  const { capacity, json, html, compare, from } = given;
  if (capacity !== undefined && capacity !== 'main' && capacity !== 'done') {
    throw new Error(`--capacity is "${capacity}"; give "done", or "main" to count the main thread only.`);
  }
  const percent = numberOf('threshold', 0, 1000);
  return {
    files: positionals,
    scenes: listOf('scene'),
    subjects: listOf('subject') ?? listOf('engine'),
    counts: listOf('count')?.map((count) => wholeNumber('count', count, 1, MAX_COUNT)),
    runs: numberOf('runs', 1, 1000),
    frames: numberOf('frames', 1, MAX_COUNT),
    warmUp: numberOf('warm-up', 0, MAX_COUNT),
    seed: numberOf('seed', 0, 2 ** 32 - 1) ?? 1,
    timeout: numberOf('timeout', 1, 86_400) ?? 120,
    threshold: percent === undefined ? undefined : percent / 100,
    capacity,
    json,
    html,
    compare,
    from,
    all: 'all' in values,
    sizes: 'sizes' in values,
    list: 'list' in values,
    browser: 'browser' in values,
    strict: 'strict' in values,
    help: 'help' in values,
  };
}

function wholeNumber(option: string, text: string, least: number, most: number): number {
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= least && value <= most) return value;
  throw new Error(`--${option} is "${text}"; give a whole number from ${least} to ${most}.`);
}
