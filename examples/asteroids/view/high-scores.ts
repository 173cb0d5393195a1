import { recall, remember } from './storage.ts';

/** A line of the table. `ended` is a time in ms since 1970 that tells one match from another. */
export interface HighScore {
  readonly name: string;
  readonly score: number;
  readonly ended: number;
}

/** In UTF-16 units, as a text field counts. */
export const MAX_NAME_LENGTH = 16;
const PLACES = 10;
const KEY = 'high scores';

function isHighScore(line: Partial<Record<keyof HighScore, unknown>> | null): line is HighScore {
  return typeof line?.name === 'string' && Number.isSafeInteger(line.score) && Number.isFinite(line.ended);
}

const ranked = (lines: readonly HighScore[]): HighScore[] =>
  lines
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || a.ended - b.ended)
    .slice(0, PLACES)
    .map(({ name, score, ended }) => ({ name: name.slice(0, MAX_NAME_LENGTH), score, ended }));

/** The ten best games, best first. They are kept in the browser or, if it refuses, until the page closes. */
export class HighScores {
  #unsaved: HighScore[] | undefined;

  /** False once the browser has refused the table. */
  get isKept(): boolean {
    return this.#unsaved === undefined;
  }

  /** Read afresh, as another tab may have added to it. Damaged lines are left out. */
  get table(): readonly HighScore[] {
    const stored = this.#unsaved ?? recall(KEY);
    return Array.isArray(stored) ? ranked(stored.filter(isHighScore)) : [];
  }

  /** Enters a match, in place of its earlier line unless that is better. Returns its place from 1, or else 0. */
  enter(line: HighScore): number {
    const before = this.table;
    if (before.some(({ ended, score }) => ended === line.ended && score > line.score)) return 0;
    const table = ranked([...before.filter(({ ended }) => ended !== line.ended), line]);
    this.#unsaved = remember(KEY, table) ? undefined : table;
    return table.findIndex(({ ended }) => ended === line.ended) + 1;
  }
}
