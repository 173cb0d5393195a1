import {
  type AnyComponent,
  type ComponentInit,
  type Entity,
  Local,
  NO_ENTITY,
  type System,
  type World,
} from 'bolide';
import { Parent } from 'bolide/components';
import { objectPerEntity } from 'bolide/plugin-kit';

interface Ornament {
  readonly name: string;
  readonly wornBy: AnyComponent;
  /** The components of the child, for its wearer as it is now. */
  look(wearer: Entity): readonly ComponentInit[];
  /** `look` is asked again when one of these changes on the wearer. Default: in every frame. */
  readonly watch?: readonly AnyComponent[];
}

/** Keeps a local child on each entity that has a component. */
export function ornament(world: World, { name, wornBy, look, watch }: Ornament): System {
  const ornaments = objectPerEntity(world, world.query(wornBy), {
    watch,
    create: () => ({ child: NO_ENTITY }),
    update(worn, wearer) {
      // A child dies with its parent, and a rewind brings back only the parent.
      if (!world.isAlive(worn.child)) worn.child = world.spawn(Local(), Parent({ entity: wearer }));
      world.add(worn.child, ...look(wearer));
    },
    destroy: ({ child }) => world.despawn(child),
  });
  return { name, frame: () => ornaments.sync(!watch) };
}
