/**
 * A load or a swap drops the solver's caches, so what follows is not the same to the bit. But a change that was waiting
 * for the next step must still take effect. This compares that step, with and without the interruption, in all that
 * the caches cannot affect.
 */
import assert from 'node:assert/strict';
import {
  defineResource,
  distance,
  type Entity,
  magnitude,
  type Plugin,
  priorityAfter,
  type Vector,
  type World,
  wrapAngle,
} from 'bolide';
import {
  Body,
  Character,
  Parent,
  Position,
  Projectile,
  partsOf,
  Rotation,
  SHAPES,
  Sleeping,
  Velocity,
  WrapArea,
} from 'bolide/components';
import { shapeReach } from 'bolide/geometry';
import { ContactBegun } from 'bolide/physics';
import { componentsOf } from 'bolide/plugin-kit';
import { wrappedOffset } from 'bolide/wrap';
import { CharacterFooting } from '../../components/for-plugins.ts';
import { MapCollision } from '../../systems/tilemaps/colliders/map-colliders.ts';
import { allWith, type Game } from './feature.ts';
import { jointedPairs } from './features/joints.ts';

/** The bodies that could move when physics last ran. Only these can disturb a sleeper without a change by the game. */
const Awake = defineResource<{ bodies: Entity[] }>('AwakeBodies', { bodies: [] });

/** Where each body was when physics last ran. */
const Places = defineResource<{ bodies: { body: Entity; x: number; y: number; angle: number }[] }>(
  'BodyPlaces',
  {
    bodies: [],
  },
);

/** In pixels: the margins that engines add to two bodies' bounds, and the corners of those. */
const BOUNDS_SLACK = 20;

/** In pixels, between centres: the reach of the largest character and that of the largest dynamic body. */
const MEETING_DISTANCE = 84;
/** An eighth of a turn in each step, in radians a second. */
const LOWEST_SPIN_CAP = (Math.PI / 4) * 60;

/** What the solver writes, and what a character or a map copies from the poses that it wrote. */
const SOLVED = new Set<unknown>([
  Position,
  Rotation,
  Velocity,
  Sleeping,
  Character,
  CharacterFooting,
  MapCollision,
]);

const angleOf = (world: World, body: Entity): number =>
  world.has(body, Rotation) ? world.get(body, Rotation).angle : 0;

const isAwake = (world: World, body: Entity): boolean =>
  !world.has(body, Sleeping) && world.get(body, Body).type !== 'static';

export const noteAwakeBodies = (): Plugin => ({
  name: 'awake bodies',
  setup({ world, addSystem }) {
    const awake = world.resource(Awake);
    const places = world.resource(Places);
    const step = (): void => {
      places.bodies = allWith(world, Body).map((body) => ({
        body,
        ...world.get(body, Position),
        angle: angleOf(world, body),
      }));
      awake.bodies = allWith(world, Body).filter((body) => isAwake(world, body));
    };
    addSystem({ name: 'awake bodies', priority: priorityAfter('physics'), step });
  },
});

/** The game one step from now. */
export interface Outlook {
  /** The values of each entity's components, by their names. */
  readonly entities: Map<Entity, Record<string, Record<string, number>>>;
  /** The same without what the solver writes. */
  readonly unsolved: unknown;
  /** The pairs that touch or are jointed, before or after the step. */
  readonly pairs: { a: Entity; b: Entity }[];
  /** The sleepers that the solver itself may wake, or not: those near a moving, new or removed body, and those just spawned. */
  readonly lightSleepers: Entity[];
  /** What sleeps after one more step. An engine may take that long to pass a waking on. */
  readonly stillAsleep: Entity[];
  readonly area: WrapArea;
}

/**
 * The bodies whose bounds may meet this one's. An engine may wake a sleeper for that alone. Planck stretches the bounds
 * ahead by twice the body's last move.
 */
function bodiesNear({ world, physics }: Game, body: Entity, move: Vector = { x: 0, y: 0 }): Entity[] {
  const reach = Math.max(0, ...SHAPES.flatMap((shape) => partsOf(world, body, shape)).map(shapeReach));
  const travel = world.has(body, Velocity) ? magnitude(world.get(body, Velocity)) / 60 : 0;
  const half = reach + travel + BOUNDS_SLACK;
  const { x, y } = world.get(body, Position);
  const size = { width: 2 * (half + Math.abs(move.x)), height: 2 * (half + Math.abs(move.y)) };
  return physics.overlapBox({ x: x + move.x, y: y + move.y }, size).filter((other) => other !== body);
}

/** After a step: the sleepers of which it is not certain whether they should have woken. */
function lightSleepers(
  game: Game,
  awake: readonly Entity[],
  known: ReadonlySet<Entity>,
  pairs: Outlook['pairs'],
): Entity[] {
  const solid = pairs.filter((pair) => !('sensor' in pair && pair.sensor));
  return allWith(game.world, Body).flatMap((body) => {
    if (awake.includes(body)) return bodiesNear(game, body);
    if (known.has(body)) return [];
    const touched = connected([body], solid);
    return bodiesNear(game, body).filter((other) => !touched.has(other));
  });
}

/** After a step: the bodies near either end of a long move or turn, or near a body that has gone, without touching it. An engine may wake those. */
function nearLongMoves(game: Game, places: typeof Places.initial.bodies, pairs: Outlook['pairs']): Entity[] {
  const { world, physics } = game;
  return places.flatMap(({ body, x, y, angle }) => {
    const now = world.has(body, Body) ? world.get(body, Position) : undefined;
    const hasTurnedFar = now && Math.abs(wrapAngle(angleOf(world, body) - angle)) > Math.PI / 4;
    if (now && !hasTurnedFar && distance(now, { x, y }) < BOUNDS_SLACK) return [];
    const touched = connected([body], pairs);
    return [
      ...physics.overlapBox({ x, y }, { width: 100, height: 100 }),
      ...(now ? bodiesNear(game, body, { x: now.x - x, y: now.y - y }) : []),
    ].filter((other) => !touched.has(other));
  });
}

/** A character's footing follows the body under it, which the solver moves. */
function withoutFooting({ CharacterFooting: _, ...values }: Record<string, object>): object {
  return values.Character
    ? { ...values, Character: { ...values.Character, normalX: 0, normalY: 0 } }
    : values;
}

/** Runs a step, looks, and rolls back. */
export function lookAhead(game: Game): Outlook {
  const { world, physics } = game;
  const point = game.checkpoint();
  const pairs = [...physics.contacts(), ...jointedPairs(world)];
  const awake = [...world.resource(Awake).bodies];
  const places = world.resource(Places).bodies;
  const known = new Set(allWith(world, Body).filter((body) => physics.handleOf(body) !== undefined));
  const newSleepers = allWith(world, Sleeping).filter((body) => !known.has(body));
  game.step();
  pairs.push(
    ...physics.contacts(),
    ...physics.contactPoints(),
    ...world.events(ContactBegun),
    ...jointedPairs(world),
  );
  const valuesOf = (entity: Entity, isWanted: (component: unknown) => boolean) =>
    Object.fromEntries(
      componentsOf(world, entity)
        .filter(isWanted)
        .map((each) => [each.name, world.get(entity, each as typeof Position)]),
    );
  const all = allWith(world);
  const outlook = {
    entities: new Map(all.map((entity) => [entity, valuesOf(entity, () => true)])),
    unsolved: all.map((entity) => [entity, withoutFooting(valuesOf(entity, (each) => !SOLVED.has(each)))]),
    pairs,
    lightSleepers: [
      ...newSleepers,
      ...lightSleepers(game, awake, known, pairs),
      ...nearLongMoves(game, places, pairs),
    ],
    area: { ...world.resource(WrapArea) },
  };
  game.step();
  const stillAsleep = allWith(world, Sleeping);
  game.rollback(point);
  return { ...outlook, stillAsleep } as Outlook;
}

/** The entities that some pairs connect with the given ones. */
function connected(from: readonly Entity[], pairs: Outlook['pairs']): Set<Entity> {
  const found = new Set(from);
  for (const entity of found) {
    for (const { a, b } of pairs) if (a === entity || b === entity) found.add(a).add(b);
  }
  return found;
}

/** A character moves after the solver, so it depends on where that has put the bodies that it may meet. */
function isBesideDynamicBody({ entities, area }: Outlook, character: Entity): boolean {
  const placeOf = (values?: Record<string, Record<string, number>>) => ({
    x: values?.Position?.x ?? 0,
    y: values?.Position?.y ?? 0,
  });
  const own = placeOf(entities.get(character));
  return [...entities.values()].some(
    (other) =>
      String(other.Body?.type) === 'dynamic' &&
      magnitude(wrappedOffset(area, own, placeOf(other))) < MEETING_DISTANCE,
  );
}

/** Throws if `after`, seen after a load or swap, lacks something that `before` had. The game is between the two steps. */
export function checkNothingLost({ world }: Game, before: Outlook, after: Outlook): void {
  assert.deepEqual(after.unsolved, before.unsolved, 'A pending change to a component is lost.');
  const pairs = [...before.pairs, ...after.pairs];
  const restless = connected([...world.resource(Awake).bodies, ...before.lightSleepers], pairs);
  const touching = new Set(pairs.flatMap(({ a, b }) => [a, b]));
  for (const [entity, expected] of before.entities) {
    const actual = after.entities.get(entity) ?? {};
    const isDynamic = String(expected.Body?.type) === 'dynamic';
    if (expected.Character && isBesideDynamicBody(before, entity)) continue;
    // A kinematic body sleeps only while it stands still, so its pose tells all.
    if (isDynamic && world.has(entity, Sleeping) && !expected.Sleeping && actual.Sleeping) {
      assert(
        restless.has(entity) || !after.stillAsleep.includes(entity),
        `A pending change is lost: entity ${entity} sleeps on.`,
      );
      continue;
    }
    const isFree =
      !expected[Parent.name] && !expected[Projectile.name] && !(touching.has(entity) && isDynamic);
    if (!isFree || !expected.Position) continue;
    const apart = magnitude(wrappedOffset(before.area, actual.Position as never, expected.Position as never));
    const turned = Math.abs(wrapAngle((actual.Rotation?.angle ?? 0) - (expected.Rotation?.angle ?? 0)));
    const faster = expected.Velocity ? distance(actual.Velocity as never, expected.Velocity as never) : 0;
    // The engines add up forces and turning in different ways, and each has its own cap on turning.
    const spin = Math.max(...[expected, actual].map(({ Velocity }) => Math.abs(Velocity?.angular ?? 0)));
    const gained =
      expected.Velocity && world.has(entity, Velocity)
        ? distance(world.get(entity, Velocity), expected.Velocity as never)
        : 0;
    assert(
      apart < 0.5 + gained / 120 && (turned < 0.05 + spin / 120 || spin > LOWEST_SPIN_CAP) && faster < 1,
      `A pending change is lost: entity ${entity} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}.`,
    );
  }
}
