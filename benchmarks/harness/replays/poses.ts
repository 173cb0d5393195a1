import { type Entity, Local, type Query, slotOf, type Vector, type World } from 'bolide';
import { Origin, Position, WrapArea } from 'bolide/components';
import { componentsOf, entityLabel, resourcesOf, storeOf } from 'bolide/plugin-kit';

/** Where the simulation's entities are at one tick, in order of slot. */
export interface Poses {
  readonly tick: number;
  readonly entities: readonly Entity[];
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The size of a wrapping world, or 0. */
  readonly width: number;
  readonly height: number;
}

/** Calls `visit` with each entity's row in two lists of poses, or -1 where it has none. */
export function joinPoses(
  a: Poses,
  b: Poses,
  visit: (entity: Entity, inA: number, inB: number) => void,
): void {
  let [i, j] = [0, 0];
  while (i < a.entities.length || j < b.entities.length) {
    const [first, second] = [a.entities[i], b.entities[j]];
    if (first === second) visit(first, i++, j++);
    else if (second === undefined || (first !== undefined && slotOf(first) <= slotOf(second)))
      visit(first, i++, -1);
    else visit(second, -1, j++);
  }
}

/** Reads a world's poses after each step, and notes which entities have moved. */
export class PoseReader {
  poses: Poses;
  /** The living entities that have moved at some time. */
  readonly moved: Set<Entity> = new Set();
  readonly #world: World;
  readonly #placed: Query;

  constructor(world: World, tick: number) {
    this.#world = world;
    this.#placed = world.query({ all: [Position], none: [Local] });
    this.poses = this.#read(tick);
  }

  /** `onFirstMove` is called for each entity that has just moved for the first time. */
  update(tick: number, onFirstMove?: (entity: Entity) => void): void {
    const [before, now] = [this.poses, this.#read(tick)];
    this.poses = now;
    joinPoses(before, now, (entity, i, j) => {
      if (j < 0) this.moved.delete(entity);
      else if (i >= 0 && !this.moved.has(entity) && (before.x[i] !== now.x[j] || before.y[i] !== now.y[j])) {
        this.moved.add(entity);
        onFirstMove?.(entity);
      }
    });
  }

  /** Such as `entity 14 ("ship")`. One with no `Name` is described by its less common components. */
  label(entity: Entity): string {
    const label = entityLabel(this.#world, entity);
    const kinds = componentsOf(this.#world, entity)
      .filter(({ name, cosmetic }) => !cosmetic && !/^(Position|Rotation|Velocity|Body)$/.test(name))
      .map(({ name }) => name);
    const isBare = label === String(entity) && kinds.length > 0;
    return `entity ${label}${isBare ? ` (${kinds.sort().slice(0, 3).join(', ')})` : ''}`;
  }

  #read(tick: number): Poses {
    const world = this.#world;
    // Reading a resource would bring it into a world that has not used it.
    const used = resourcesOf(world);
    const origin: Vector = used.includes(Origin) ? world.resource(Origin) : { x: 0, y: 0 };
    const { width, height } = used.includes(WrapArea) ? world.resource(WrapArea) : WrapArea.initial;
    const { columns } = storeOf(world, Position);
    const entities = [...this.#placed];
    const [x, y] = [new Float64Array(entities.length), new Float64Array(entities.length)];
    entities.forEach((entity, row) => {
      x[row] = columns.x[slotOf(entity)] + origin.x;
      y[row] = columns.y[slotOf(entity)] + origin.y;
    });
    return { tick, entities, x, y, width, height };
  }
}
