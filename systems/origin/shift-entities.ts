import { DrawOrder, Layer, Line, Parent, Position } from '../../components/index.ts';
import { type Entity, Local, NO_ENTITY, slotOf, type Vector, type World } from '../../src/index.ts';
import { storeOf } from '../../src/plugin-kit/index.ts';
import { shiftTweens } from '../tweens/index.ts';

/** The `Local` entities that are in the world, and not on a screen-space layer. */
export function localEntitiesInWorld(world: World): Entity[] {
  // As in drawing, the first layer of a name counts, and a missing layer means the default one.
  const spaces = new Map<string, string>();
  for (const entity of world.query(Layer)) {
    const { name, space } = world.get(entity, Layer);
    if (!spaces.has(name)) spaces.set(name, space);
  }
  return [...world.query(Local)].filter((entity) => {
    const layer = world.has(entity, DrawOrder) ? world.get(entity, DrawOrder).layer : '';
    return (spaces.get(layer) ?? spaces.get('')) !== 'screen';
  });
}

/** Subtracts `by` from those ends of a `Line` that are points in the world. */
function shiftLine(world: World, entity: Entity, by: Vector): void {
  const line = world.edit(entity, Line);
  for (const end of ['from', 'to'] as const) {
    if (line[end] !== NO_ENTITY) continue;
    line[`${end}X`] -= by.x;
    line[`${end}Y`] -= by.y;
    shiftTweens(world, entity, Line, { [`${end}X`]: -by.x, [`${end}Y`]: -by.y });
  }
}

/** Subtracts `by` from the fields `x` and `y` of these components, and from the tweens of those fields. */
export function shiftEntities(
  world: World,
  entities: readonly Entity[],
  components: readonly (typeof Position)[],
  by: Vector,
): void {
  // A parent with no Position stands at the origin. Its children would jump back there unless it gets one.
  const shifted = new Set(entities);
  for (const child of entities) {
    const parent = world.has(child, Parent) && world.get(child, Parent).entity;
    if (parent && shifted.has(parent) && !world.has(parent, Position)) world.add(parent, Position());
  }
  for (const entity of entities) {
    if (world.has(entity, Line) && !world.has(entity, Position)) shiftLine(world, entity, by);
  }
  for (const component of components) {
    const store = storeOf(world, component);
    const { x, y } = store.columns;
    for (const entity of entities) {
      const slot = slotOf(entity);
      if (!store.has(slot)) continue;
      x[slot] -= by.x;
      y[slot] -= by.y;
      store.markChanged(slot);
      shiftTweens(world, entity, component, { x: -by.x, y: -by.y });
    }
  }
}
