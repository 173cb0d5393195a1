import {
  type AnyComponent,
  type Entity,
  Local,
  NO_ENTITY,
  type Plugin,
  type Runtime,
  type World,
} from 'bolide';
import type { HierarchyApi } from 'bolide/hierarchy';
import type { PhysicsApi } from 'bolide/physics';
import type { ReplayApi } from 'bolide/replay';
import fc from 'fast-check';

export type Game = Runtime & { physics: PhysicsApi; hierarchy: HierarchyApi; replay: ReplayApi };

/** A change to the simulation. The driver makes it between two steps, or inside one by means of a command. */
export interface Edit<Args = never> {
  /** Plain data, which must survive JSON. */
  readonly args: fc.Arbitrary<Args>;
  /** It does nothing if the game has nothing to act on. */
  apply(game: Game, args: Args): void;
  /** How often it is chosen, against 1 by default. */
  readonly weight?: number;
  /** The message with which it may be refused. The driver then checks that nothing has changed. */
  readonly refusal?: RegExp;
}

/** One part of Bolide, as the driver sees it. To add one, write a file in `features/` and list it in the index there. */
export interface Feature {
  plugins?(): Plugin[];
  /** By a name that no other feature uses. */
  readonly edits?: Readonly<Record<string, Edit>>;
  /** The messages of the system errors that its edits cause on purpose. */
  readonly expectedErrors?: RegExp;
  /** Names a fault that is not yet corrected, if it explains this failure. The seed is then counted apart. */
  knownFault?(
    edits: readonly { name: string; args: never }[],
    engines: ReadonlySet<string>,
    error: Error,
  ): string | undefined;
  /** Asks, in a frame, questions whose answers depend on the state alone. Asking must change nothing. */
  ask?(game: Game, seed: number): unknown;
  /** Throws if something is wrong. It is called after every action. */
  check?(game: Game): void;
  /** Removes what the feature has made, except for what should go by itself with the entities of other features. */
  clear?(game: Game): void;
  /** Throws if anything remains, a few steps after every feature has been cleared. */
  checkEmpty?(game: Game): void;
}

/** Makes an edit from the fields of its arguments. */
export const edit = <Args>(
  fields: { [Field in keyof Args]: fc.Arbitrary<Args[Field]> },
  apply: (game: Game, args: Args) => void,
  options: Pick<Edit, 'weight' | 'refusal'> = {},
): Edit<Args> => ({
  args: fc.record(fields, { noNullPrototype: true }) as fc.Arbitrary<Args>,
  apply,
  ...options,
});

/** The simulation's entities that have these components. */
export const allWith = (world: World, ...all: AnyComponent[]): Entity[] => [
  ...world.query({ all, none: [Local] }),
];

/** One of those, chosen by any whole number, or `NO_ENTITY`. */
export function pick(world: World, choice: number, ...all: AnyComponent[]): Entity {
  const entities = allWith(world, ...all);
  return entities[choice % entities.length] ?? NO_ENTITY;
}

/** Despawns the simulation's entities that have these components. */
export function despawnAll(world: World, ...all: AnyComponent[]): void {
  for (const entity of allWith(world, ...all)) world.despawn(entity);
}

/** An argument for `pick`. */
export const choice = fc.nat(30);

/** The stage is small, so that things meet. */
export const STAGE = { width: 240, height: 180 };

export const place = fc.record(
  { x: fc.nat(STAGE.width), y: fc.nat(STAGE.height) },
  { noNullPrototype: true },
);

/** A whole number from `-most` to `most`. */
export const signed = (most: number): fc.Arbitrary<number> => fc.integer({ min: -most, max: most });

export const vector = (most: number) =>
  fc.record({ x: signed(most), y: signed(most) }, { noNullPrototype: true });

/** False, and sometimes true. */
export const seldom = fc.constantFrom(false, false, false, true);

/** In seconds: from no step to most of a script. */
export const duration = fc.constantFrom(0.05, 0, 0.01, 0.2, 1);
