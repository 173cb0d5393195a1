import fc from 'fast-check';
import type { Feature } from './feature.ts';

export type EngineName = 'planck' | 'box2d' | 'rapier';

/** When an edit is made: between two steps, or in the next one, before or after physics. */
export type Moment = 'between' | 'early' | 'late';

export interface EditAction {
  readonly do: 'edit';
  readonly name: string;
  readonly args: unknown;
  readonly when: Moment;
}

/** What moves a game on. */
export type Play = EditAction | { readonly do: 'step'; readonly count: number };

export type Action =
  | Play
  | { readonly do: 'swap'; readonly engine: EngineName }
  /** Saves, plays a detour, and loads. */
  | { readonly do: 'load'; readonly detour: readonly Play[] }
  /** Takes a checkpoint, plays a detour that may end on another engine, and rolls back. */
  | { readonly do: 'rollback'; readonly detour: readonly Play[]; readonly swapTo: EngineName | null }
  /** Starts a recording, or ends it and plays it. Meanwhile every edit is made inside a step. */
  | { readonly do: 'replay' }
  /** Asks each feature's questions, draws a frame and offers damaged files. */
  | { readonly do: 'look'; readonly seed: number };

/** One game from start to end, as plain data. */
export interface Script {
  readonly engine: EngineName;
  readonly actions: readonly Action[];
}

const record = <T>(fields: { [Field in keyof T]: fc.Arbitrary<T[Field]> }) =>
  fc.record(fields, { noNullPrototype: true });

/** Random scripts for some features. */
export function scripts(features: readonly Feature[]): fc.Arbitrary<Script> {
  const engine = fc.constantFrom('planck', 'box2d', 'rapier');
  const when = fc.constantFrom('between', 'between', 'early', 'late');
  const edit = fc.oneof(
    ...features
      .flatMap(({ edits = {} }) => Object.entries(edits))
      .map(([name, { args, weight = 1 }]) => ({
        weight,
        arbitrary: record({ do: fc.constant('edit'), name: fc.constant(name), args, when }),
      })),
  );
  // Bodies fall asleep after 30 steps of rest.
  const step = record({ do: fc.constant('step'), count: fc.constantFrom(1, 1, 1, 1, 2, 2, 3, 8, 34) });
  const detour = fc.array(fc.oneof(edit, edit, step), { maxLength: 4 });
  const rebuild = fc.oneof(
    record({ do: fc.constant('swap'), engine }),
    record({ do: fc.constant('load'), detour }),
  );
  const action = fc.oneof(
    { weight: 28, arbitrary: edit },
    { weight: 10, arbitrary: step },
    { weight: 1, arbitrary: rebuild },
    // A rebuild is most likely to lose a change that is the only one waiting.
    {
      weight: 4,
      arbitrary: fc.tuple(
        step,
        edit.map((each) => ({ ...each, when: 'between' })),
        rebuild,
      ),
    },
    {
      weight: 3,
      arbitrary: record({
        do: fc.constant('rollback'),
        detour,
        swapTo: fc.constantFrom(null, null, null, 'planck', 'box2d', 'rapier'),
      }),
    },
    { weight: 1, arbitrary: record({ do: fc.constant('replay') }) },
    { weight: 2, arbitrary: record({ do: fc.constant('look'), seed: fc.nat(99) }) },
  );
  return record({
    engine,
    actions: fc.array(action, { maxLength: 60, size: 'max' }).map((actions) => actions.flat()),
  }) as fc.Arbitrary<Script>;
}
