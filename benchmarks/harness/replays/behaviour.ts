/** Chaos takes each nudge somewhere else, so one would say little. */
export const NUDGED_GAMES = 4;

/** How one recorded match went on each engine. Distances are in pixels. */
export interface Behaviour {
  /** The ticks at which the match starts and ends, and the steps in a second. */
  start: number;
  end: number;
  stepRate: number;
  /** Two games have parted once an entity is farther apart in them than this. */
  distance: number;
  /** How far each moving body was moved, once, in the nudged games. */
  nudge: number;
  /** The last tick of each point in a `Separation`'s `distances`. */
  ticks: number[];
  /** The others are set against the first. */
  engines: EngineBehaviour[];
  /** The first engine against itself, after each of several nudges. There are none if it is the only engine. */
  nudged: { separation: Separation; measures: Record<string, number> }[];
  /** The engines on which the match could not be played to its end. */
  failures: { subject: string; message: string }[];
}

/** The match on one engine. */
export interface EngineBehaviour {
  subject: string;
  /** Whether it ended with the recording's hash. Left out if only a part of the match was played. */
  repeatsRecording?: boolean;
  /** At the end: the number of `entities`, and what the benchmark's `measures` gave. */
  measures: Record<string, number>;
  /** What the engine adds to a download, gzipped, in bytes. `bolide bench` measures it for Bolide's own engines. */
  download?: number;
  /** `chaotic`: it parts from the first engine, but by no more than a nudge explains. The first engine has none. */
  verdict?: 'alike' | 'chaotic' | 'different';
  /** The verdict and its grounds, in words. */
  summary?: string;
  separation?: Separation;
  paths?: Paths;
}

/** How far two games of one match came apart. */
export interface Separation {
  /** Left out if they never parted. */
  parting?: Parting;
  /** The mean distance, over the whole match, of the entities that have moved. */
  mean: number;
  /** The share of those entities that were too far apart or in only one game, over the whole match. */
  share: number;
  /** Over time, the greatest distance that any entity has reached so far. */
  distances: number[];
}

/** The moment at which two games parted. */
export interface Parting {
  tick: number;
  /** Such as `entity 14 ("ship")`. */
  entity: string;
  /** Whether the entity was not too far apart, but had been missing from one game for a quarter of a second. */
  missing: boolean;
  /** Where it was. */
  x: number;
  y: number;
}

/** Where some entities went in the seconds around a parting, or else at the end. The one that parted comes first. */
export interface Paths {
  from: number;
  to: number;
  /** Each path is a list of lines, since it breaks at the edge of a wrapping world. A line is x, y, x, y and so on. */
  entities: { first: number[][]; second: number[][] }[];
}
