import {
  amount,
  flag,
  list,
  number,
  object,
  oneOf,
  optional,
  record,
  text,
  type Validator,
} from '../validators.ts';
import type { Behaviour, EngineBehaviour, Parting, Paths, Separation } from './behaviour.ts';

const measures = record(number);
const lines = list(list(number));

const separation = object<Separation>({
  parting: optional(object<Parting>({ tick: amount, entity: text, missing: flag, x: number, y: number })),
  mean: amount,
  share: amount,
  distances: list(amount, 1),
});

const engine = object<EngineBehaviour>({
  subject: text,
  repeatsRecording: optional(flag),
  measures,
  download: optional(amount),
  verdict: optional(oneOf('alike', 'chaotic', 'different')),
  summary: optional(text),
  separation: optional(separation),
  paths: optional(
    object<Paths>({ from: amount, to: amount, entities: list(object({ first: lines, second: lines })) }),
  ),
});

/** The `behaviour` of a table in a results file. */
export const behaviour: Validator<Behaviour> = object<Behaviour>({
  start: amount,
  end: amount,
  stepRate: amount,
  distance: amount,
  nudge: amount,
  ticks: list(amount, 1),
  engines: list(engine, 1),
  nudged: list(object({ separation, measures })),
  failures: list(object({ subject: text, message: text })),
});
