import { MAX_COUNT } from '../../benchmarks/harness/job.ts';
import { type Filters, requireKnown } from '../../benchmarks/harness/plan.ts';
import { splitCounts } from './counts.ts';

/** What the address asks for. */
export interface Settings extends Filters {
  seed: number;
}

/** The names are those of the options of `npm run bench`. */
const SETTING_NAMES = ['scene', 'subject', 'count', 'runs', 'warm-up', 'frames', 'seed'];
/** What sites add to a link that is shared on them. */
const TRACKING = /^utm_|clid$|^ref$/;

/** The items of a setting, whether it has commas between them or is given more than once. */
export function listIn(query: URLSearchParams, name: string): string[] {
  const items = query
    .getAll(name)
    .flatMap((value) => (name === 'count' ? splitCounts(value) : value.split(',')));
  return items.map((item) => item.trim()).filter(Boolean);
}

/** Reads the settings in a query, or throws with what is wrong. An empty value is one left out. */
export function readSettings(query: URLSearchParams): Settings {
  requireKnown(
    'setting',
    [...query.keys()].filter((name) => !TRACKING.test(name)),
    SETTING_NAMES,
  );
  const list = (name: string): string[] | undefined => {
    const items = listIn(query, name);
    return items.length > 0 ? items : undefined;
  };
  const number = (name: string, least: number, most: number): number | undefined => {
    const text = list(name)?.join(',');
    return text === undefined ? undefined : wholeNumber(name, text, least, most);
  };
  return {
    scenes: list('scene'),
    subjects: list('subject'),
    counts: list('count')?.map((count) => wholeNumber('count', count, 1, MAX_COUNT)),
    runs: number('runs', 1, 100),
    warmUp: number('warm-up', 0, 10_000),
    frames: number('frames', 1, 10_000),
    seed: number('seed', 0, 2 ** 32 - 1) ?? 1,
  };
}

/** The query that holds a form's settings, with its commas left readable. Counts are joined by spaces, since 2,500 is one. */
export function queryOf(form: FormData): string {
  const given = new URLSearchParams([...form].map(([name, value]) => [name, String(value)]));
  return SETTING_NAMES.map((name) => [
    name,
    listIn(given, name)
      .map(encodeURIComponent)
      .join(name === 'count' ? '+' : ','),
  ])
    .filter(([, value]) => value !== '')
    .map((pair) => pair.join('='))
    .join('&');
}

function wholeNumber(name: string, text: string, least: number, most: number): number {
  const value = Number(text);
  if (/^(0|[1-9]\d*)$/.test(text) && value >= least && value <= most) return value;
  throw new Error(
    `The setting ${name} has "${text}"; give a whole number from ${least} to ${most}, in digits alone.`,
  );
}
