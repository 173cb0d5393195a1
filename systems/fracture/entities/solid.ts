import { Body, Chain, type CompoundPart, Position, Rotation, WrapArea } from '../../../components/index.ts';
import { clamp } from '../../../src/for-plugins.ts';
import { signedArea, splitRings } from '../../../src/geometry/for-plugins.ts';
import { add, type Shape, shapeArea, shapeOutline, subtract } from '../../../src/geometry/index.ts';
import { type Entity, polar, type Vector, type World } from '../../../src/index.ts';
import { entityLabel } from '../../../src/plugin-kit/index.ts';
import { collidingPartsOf } from '../../physics/for-plugins.ts';
import { union } from '../regions/booleans.ts';
import { type Bounds, boundsOf, type Ring, snapPoint } from '../regions/region.ts';

export type Material = Pick<Body, 'density' | 'friction' | 'restitution'>;

/** One shape of an entity, in the entity's frame. */
export interface Part {
  readonly rings: readonly Ring[];
  readonly material: Material;
}

const NO_MATERIAL: Material = { density: 1, friction: 0, restitution: 0 };

/** A polygon with this many sides strays about 0.1 px from its circle. */
const sidesFor = (radius: number): number => clamp(Math.ceil(Math.PI * Math.sqrt(radius / 0.3)), 20, 128);

function ringsOf(shape: Shape): Ring[] {
  let { points } = shapeOutline(shape, sidesFor);
  if (shape.shape === 'circle' || shape.shape === 'capsule') {
    // The corners lie on the curve, so the polygon is enlarged until it has the same area.
    const center = { x: shape.x ?? 0, y: shape.y ?? 0 };
    const factor = Math.sqrt(shapeArea(shape) / Math.abs(signedArea(points)));
    points = points.map((point) => add(center, subtract(point, center), factor));
  }
  const ring = points.map(snapPoint);
  return splitRings(signedArea(ring) < 0 ? ring.reverse() : ring);
}

function partOf(shape: Shape, body: Material | undefined): Part {
  if (!body) return { rings: ringsOf(shape), material: NO_MATERIAL };
  const {
    density = body.density,
    friction = body.friction,
    restitution = body.restitution,
  } = shape as CompoundPart;
  return { rings: ringsOf(shape), material: { density, friction, restitution } };
}

function faultOf(world: World, entity: Entity, shapes: readonly Shape[]): string | undefined {
  if (!world.isAlive(entity)) return 'is not alive; check world.isAlive first';
  if (world.has(entity, Chain)) return 'has a Chain, which has no inside; make it an Outline';
  if (shapes.length === 0)
    return 'has no shape with an area; give it one. For a sprite, use a Box of its size';
  return world.has(entity, Position) ? undefined : 'has no Position; give it one';
}

/** An entity that is about to be cut: its pose, and its material as rings in its own frame. */
export class Solid {
  readonly world: World;
  readonly entity: Entity;
  readonly position: Vector;
  readonly angle: number;
  readonly body: Body | undefined;
  readonly parts: readonly Part[];
  /** The union of the parts. */
  readonly rings: readonly Ring[];
  readonly bounds: Bounds;
  readonly wrapArea: WrapArea;
  readonly #heading: Vector;

  /** Throws if the entity cannot be cut. `cut` is the name that the message gives. */
  constructor(world: World, entity: Entity, cut: string) {
    const shapes = collidingPartsOf(world, entity);
    const fault = faultOf(world, entity, shapes);
    if (fault) throw new Error(`${cut} got entity ${entityLabel(world, entity)}, which ${fault}.`);
    this.world = world;
    this.entity = entity;
    this.position = world.get(entity, Position);
    this.angle = world.has(entity, Rotation) ? world.get(entity, Rotation).angle : 0;
    this.body = world.has(entity, Body) ? world.get(entity, Body) : undefined;
    this.parts = shapes.map((shape) => partOf(shape, this.body));
    const rings = this.parts.flatMap((part) => part.rings);
    this.rings = shapes.length > 1 ? union(rings).flat() : rings;
    this.bounds = boundsOf(this.rings);
    this.wrapArea = world.resource(WrapArea);
    this.#heading = polar(this.angle);
  }

  /** A vector of the entity's frame, as the world sees it. */
  turned({ x, y }: Vector): Vector {
    const { x: cos, y: sin } = this.#heading;
    return { x: x * cos - y * sin, y: x * sin + y * cos };
  }

  toWorld(point: Vector): Vector {
    return add(this.position, this.turned(point));
  }

  toLocal(point: Vector): Vector {
    const { x, y } = subtract(point, this.position);
    const { x: cos, y: sin } = this.#heading;
    return { x: x * cos + y * sin, y: y * cos - x * sin };
  }
}
