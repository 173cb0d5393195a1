import { parseArgs } from 'node:util';
import { MAX_COUNT } from '../job.ts';
import { type Filters, requireKnown } from '../plan.ts';
import { STATISTICS, type Statistic } from '../subject.ts';

/** What a command line asked for. */
export interface Options extends Filters {
  files: string[];
  browser: boolean;
  sizes: boolean;
  list: boolean;
  seed: number;
  timeout?: number;
  /** Each is played in each scene, in place of the scene's own frames. */
  replays: string[];
  distance?: number;
  capacity?: 'main' | 'done';
  json?: string;
  html?: string;
  markdown?: string;
  trace?: string;
  /** The figures of frame times that a comparison judges. */
  statistics?: Statistic[];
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
  markdown: text,
  trace: text,
  budget: text,
  gate: text,
  compare: text,
  threshold: text,
  from: text,
  strict: flag,
  help: { type: 'boolean', short: 'h' },
} as const;

/** The options that only one of the two commands has. */
const OWN = {
  suite: { scene: text, subject: text, all: flag, sizes: flag, list: flag },
  files: { engine: text, browser: flag, replay: text, distance: text },
};

/** The lines of `--help` that both commands share. */
export const SHARED_USAGE = `  --count N,M        These counts, in place of each scene's own (up to ${MAX_COUNT})
  --runs N           Fresh starts of each row
  --warm-up N        Frames run before timing
  --frames N         Frames timed in each run
  --seed N           Seeds every scene (1)
  --timeout S        Seconds after which a run counts as hung (120, or more for a long run)
  --capacity done    Also finds the largest count that holds 60 FPS; "main" counts the main thread only
  --json FILE        Writes the results
  --html FILE        Writes a report with charts
  --markdown FILE    Writes a summary for a pull request
  --trace FILE       Writes each system's time in each frame, for Perfetto or Chrome's profiler
  --budget MS        A frame that takes longer is over budget (16.7)
  --compare FILE     Fails on a regression from the results in this file
  --threshold P      The least change, in percent, that --compare counts
  --gate A,B         What --compare judges of frame times (median,p95,p99,worst,over-budget)
  --from FILE        Takes the results from this file, and runs nothing
  --strict           Fails on a missed target, or on a baseline whose times cannot be compared`;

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
  const allOf = (name: string): string[] =>
    tokens.flatMap((token) => (token.kind === 'option' && token.name === name && token.value) || []);
  const listOf = (name: string): string[] | undefined =>
    given[name] === undefined
      ? undefined
      : allOf(name).flatMap((list) => list.split(',').map((item) => item.trim()));
  const numberOf = (name: string, least: number, most: number): number | undefined =>
    given[name] === undefined ? undefined : wholeNumber(name, given[name], least, most);
  const { capacity, json, html, markdown, trace, compare, from } = given;
  checkCombination(given);
  if (capacity !== undefined && capacity !== 'main' && capacity !== 'done') {
    throw new Error(`--capacity is "${capacity}"; give "done", or "main" to count the main thread only.`);
  }
  const grouped = allOf('count').find((list) => /^\d{1,2}(,\d{3})+$/.test(list));
  if (grouped)
    console.warn(
      `--count ${grouped} is read as a list. For one count, write ${grouped.replaceAll(',', '')}.`,
    );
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
    timeout: numberOf('timeout', 1, 86_400),
    replays: allOf('replay'),
    distance: decimal('distance', given.distance),
    budget: decimal('budget', given.budget),
    statistics: listOf('gate')?.map(statisticNamed),
    markdown,
    trace,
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

function checkCombination(given: Record<string, string | undefined>): void {
  const refuse = (option: string, other: string, reason: string): void => {
    if (given[option] && given[other]) throw new Error(`--${option} does not go with --${other}: ${reason}.`);
  };
  refuse('capacity', 'replay', 'a recorded match has no count to raise');
  for (const option of ['trace', 'replay', 'budget']) refuse(option, 'from', 'it needs a new run');
  if (given.distance && !given.replay)
    throw new Error('--distance is for a recorded match; add --replay FILE.');
  if (given.gate && !given.compare) throw new Error('--gate is for a comparison; add --compare FILE.');
}

function statisticNamed(name: string): Statistic {
  const flags = STATISTICS.map((statistic) => statistic.replace('overBudget', 'over-budget'));
  requireKnown('figure', [name], flags);
  return STATISTICS[flags.indexOf(name)];
}

function decimal(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{0,9}\.?\d{1,9}$/.test(text) && Number(text) > 0) return Number(text);
  throw new Error(`--${option} is "${text}"; give a number above 0, such as 8 or 2.5.`);
}

function wholeNumber(option: string, text: string, least: number, most: number): number {
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= least && value <= most) return value;
  throw new Error(`--${option} is "${text}"; give a whole number from ${least} to ${most}.`);
}
