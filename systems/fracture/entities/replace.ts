/** Puts the fragments of a cut in place of the whole. All that can refuse the cut comes before the first write. */
import {
  Anchor,
  Body,
  Compound,
  type CompoundPart,
  Cutout,
  Outline,
  Parent,
  Position,
  Scale,
  SHAPES,
  Sleeping,
  teleport,
  Velocity,
} from '../../../components/index.ts';
import { CheckedInit, MAX_LOCAL_ENTITIES } from '../../../src/for-plugins.ts';
import { add, subtract } from '../../../src/geometry/index.ts';
import {
  type AnyComponent,
  type Component,
  type ComponentInit,
  type Entity,
  type Fields,
  Local,
  MAX_ENTITIES,
  type Vector,
  type World,
} from '../../../src/index.ts';
import { componentsOf, spawnWith } from '../../../src/plugin-kit/index.ts';
import { shiftTweens } from '../../tweens/index.ts';
import { wrapPoint } from '../../wrap/index.ts';
import { Fractured, LocalFractured } from '../events.ts';
import type { FractureOptions } from '../options.ts';
import type { Fragment } from '../regions/fragments.ts';
import { type Ring, snapPoint } from '../regions/region.ts';
import { moveUnderParent, passChildren } from './children.ts';
import { passJoints } from './joints.ts';
import { type WeighedFragment, weigh } from './mass.ts';
import type { Solid } from './solid.ts';
import { velocitiesOf } from './velocities.ts';

/** What a cut has worked out. */
export interface Cut extends Required<FractureOptions> {
  readonly kind: Fractured['kind'];
  readonly fragments: readonly Fragment[];
  /** What was carved away, in the solid's frame. */
  readonly removed?: readonly Ring[];
}

/** A fragment, and where its `Position` is to lie in the solid's frame. */
type Placed = WeighedFragment & { readonly origin: Vector };

const ZERO: Vector = { x: 0, y: 0 };
/** What no piece keeps. An `Anchor` would draw each piece away from its place. */
const DROPPED: readonly AnyComponent[] = [...SHAPES.filter((shape) => shape !== Outline), Sleeping, Anchor];
const NOT_COPIED: readonly AnyComponent[] = [...DROPPED, Outline, Position, Cutout];

/** The fragments with their material, largest first. */
function place(solid: Solid, { kind, fragments, minThickness }: Cut): Placed[] {
  const { world, entity, body } = solid;
  const movesFreely = body ? body.type === 'dynamic' : world.has(entity, Velocity);
  // Carved ground keeps its Position, and so the coordinates of its points.
  const staysPut = kind === 'carve' && !movesFreely;
  return fragments
    .map((fragment) => weigh(solid, fragment, minThickness))
    .sort((a, b) => b.area - a.area)
    .map((each, index) =>
      Object.assign(each, { origin: staysPut && index === 0 ? ZERO : snapPoint(each.center) }),
    );
}

function cutoutOf({ world, entity }: Solid): Cutout {
  if (world.has(entity, Cutout)) return world.get(entity, Cutout);
  const { x, y } = world.has(entity, Scale) ? world.get(entity, Scale) : ZERO;
  return { x: 0, y: 0, scaleX: x || 1, scaleY: y || 1 };
}

/** The components in which a piece differs from the whole, besides its position and velocity. */
function shapeOf(
  solid: Solid,
  { points, origin, material, ballast }: Placed,
  { x, y, scaleX, scaleY }: Cutout,
): ComponentInit[] {
  const moved = (ring: Ring): Vector[] => ring.map((point) => subtract(point, origin));
  const inits = [
    Outline({ points: moved(points) }),
    Cutout({ x: x - origin.x, y: y - origin.y, scaleX, scaleY }),
  ];
  if (solid.body) inits.push(Body(material));
  const parts = ballast.map(
    ({ points, density }): CompoundPart => ({ shape: 'outline', points: moved(points), density }),
  );
  return parts.length > 0 ? [...inits, Compound({ parts })] : inits;
}

/** A raw column may hold anything, and a sum may overflow. A spawn does not check these values again. */
const checked = (component: AnyComponent, values: object): ComponentInit =>
  new CheckedInit(component, values as Record<string, unknown>);

function checkRoom(world: World, isLocal: boolean, count: number): void {
  const most = isLocal ? MAX_LOCAL_ENTITIES : MAX_ENTITIES;
  if (world.size + count <= most) return;
  const locals = world.query(Local).size;
  if ((isLocal ? locals : world.size - locals) + count <= most) return;
  throw new RangeError(
    `The cut needs ${count} more entities, and a world holds up to ${most}; despawn some.`,
  );
}

/** Makes the largest fragment the solid's own shape, and the others new entities. Returns them all. */
function replaceWithFragments(solid: Solid, cut: Cut): Entity[] {
  const { world, entity, position, wrapArea } = solid;
  const placed = place(solid, cut);
  const components = componentsOf(world, entity);
  const isChild = components.includes(Parent);
  const wraps = !isChild && (solid.body !== undefined || components.includes(Velocity));
  const velocities = velocitiesOf(solid, placed, cut.speed, cut.kind !== 'carve');
  const cutout = cutoutOf(solid);
  const plans = placed.map((fragment, index) => {
    const shift = solid.turned(fragment.origin);
    const at = wraps ? wrapPoint(wrapArea, add(position, shift)) : add(position, shift);
    const motion = velocities ? [checked(Velocity, velocities[index])] : [];
    return { shift, at, pose: checked(Position, at), motion, shape: shapeOf(solid, fragment, cutout) };
  });
  const copied = components
    .filter((component) => !NOT_COPIED.includes(component))
    .map((component) => checked(component, world.get(entity, component as Component<Fields>)));
  checkRoom(world, components.includes(Local), plans.length - 1);

  // A piece belongs to the scene that the whole did, whichever scene's code has cut it.
  const others = spawnWith(world, [], () =>
    plans.slice(1).map(({ pose, motion, shape }) => world.spawn(...copied, pose, ...motion, ...shape)),
  );
  const entities = [entity, ...others];
  const pieces = placed.map(({ region, origin }, index) => ({ entity: entities[index], region, origin }));
  if (solid.body) passJoints(solid, pieces, cut.removed ?? []);
  passChildren(solid, pieces);

  const [first] = plans;
  world.remove(entity, ...components.filter((component) => DROPPED.includes(component)));
  world.add(entity, ...first.motion, ...first.shape);
  for (const [index, { shift, at }] of plans.entries()) {
    if (placed[index].origin === ZERO) continue;
    if (index === 0) teleport(world, entity, at);
    if (isChild) moveUnderParent(world, entities[index], shift);
    shiftTweens(world, entities[index], Position, { ...shift });
  }
  return entities;
}

/** Applies a cut, and tells the game. Returns the entities that are left. */
export function applyCut(solid: Solid, cut: Cut): Entity[] {
  const { world, entity } = solid;
  const event = world.has(entity, Local) ? LocalFractured : Fractured;
  const pieces = cut.fragments.length > 0 ? replaceWithFragments(solid, cut) : [];
  if (pieces.length === 0) world.despawn(entity);
  world.emit(event, { kind: cut.kind, entity, pieces: [...pieces] });
  return pieces;
}
