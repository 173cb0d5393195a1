import { SHAPES } from '../../components/index.ts';
import { distance, type Entity, type Query, slotOf, type Vector, type World } from '../../src/index.ts';
import { type ChangeTracker, trackChanges } from '../../src/plugin-kit/index.ts';
import { collidingPartsOf, type Hull, hullsOf, turnHull } from '../physics/for-plugins.ts';

function inwardNormal(from: Vector, to: Vector): Vector {
  const length = distance(from, to);
  return { x: (from.y - to.y) / length, y: (to.x - from.x) / length };
}

/** The hull with its outline moved inwards. */
function shrunk({ corners, radius }: Hull, by: number): Hull {
  if (radius > 0) return { corners, radius: Math.max(0, radius - by) };
  const moved = corners.map((corner, at) => {
    const before = inwardNormal(corners.at(at - 1) as Vector, corner);
    const after = inwardNormal(corner, corners[(at + 1) % corners.length]);
    const scale = by / (1 + before.x * after.x + before.y * after.y);
    return { x: corner.x + (before.x + after.x) * scale, y: corner.y + (before.y + after.y) * scale };
  });
  return { corners: moved, radius };
}

/** Each character's shape without its skin, as it is turned now. */
export class CharacterHulls {
  readonly #world: World;
  readonly #skin: number;
  readonly #changes: ChangeTracker;
  readonly #known = new Map<number, { readonly angle: number; readonly hull: Hull | undefined }>();

  constructor(world: World, characters: Query, skin: number) {
    this.#world = world;
    this.#skin = skin;
    this.#changes = trackChanges(world, [characters, ...SHAPES]);
  }

  /** Forgets the shapes that have changed. */
  refresh(): void {
    for (const slot of this.#changes.take()) this.#known.delete(slot);
  }

  /** Undefined unless the entity has exactly one convex shape. */
  of(entity: Entity, angle: number): Hull | undefined {
    const known = this.#known.get(slotOf(entity));
    if (known?.angle === angle) return known.hull;
    const parts = collidingPartsOf(this.#world, entity);
    const hulls = parts.some(({ shape }) => shape === 'chain') ? [] : parts.flatMap(hullsOf);
    const hull = hulls.length === 1 ? turnHull(shrunk(hulls[0], this.#skin), angle) : undefined;
    this.#known.set(slotOf(entity), { angle, hull });
    return hull;
  }
}
