import { Parent } from '../../components/index.ts';
import { type Entity, Local, NO_ENTITY, type Plugin, type PluginContext, Priority } from '../../src/index.ts';
import { Appearance } from './appearance.ts';
import { ChildPoses } from './child-poses.ts';
import { Lineage } from './lineage.ts';
import { setParent } from './set-parent.ts';

/** What `game.hierarchy` offers. */
export interface HierarchyApi {
  /** An entity's own children, in order of slot. */
  childrenOf(parent: Entity): Entity[];
  /** Gives a child another parent, or with `NO_ENTITY` none, and leaves it where it is in the world. */
  setParent(child: Entity, parent: Entity): void;
  /** Poses every child and despawns every orphan now, as each step does. It is part of the simulation. */
  update(): void;
}

/** Moves, hides and despawns each entity that has a `Parent` with that parent, after motion, physics and wrap. */
export function hierarchy(): Plugin<'hierarchy', HierarchyApi> {
  return { name: 'hierarchy', setup: setUp };
}

function setUp({ world, addSystem, onDestroy }: PluginContext): HierarchyApi {
  const lineage = new Lineage(world);
  const poses = new ChildPoses(world);
  const appearance = new Appearance(world);
  const everyChild = world.query(Parent);
  const localChildren = world.query(Parent, Local);
  onDestroy(() => appearance.destroy());

  // A frame touches only Local children, so the simulation is the same with or without frames.
  const follow = (isFrame: boolean): void => {
    lineage.update();
    const children = isFrame ? localChildren : everyChild;
    if (children.size === 0) return;
    const parents = world.readColumns(Parent).entity;
    poses.begin();
    for (let i = 0; i < lineage.size; i++) {
      const child = world.entityAt(lineage.slots[i]);
      const parent = parents[lineage.slots[i]];
      if (parent === NO_ENTITY || !children.has(child)) continue;
      if (!world.isAlive(parent)) world.despawn(child);
      else if (poses.pose(child, parent) && isFrame) appearance.noteJump(child);
    }
  };

  const update = (): void => {
    follow(false);
    if (lineage.fault) throw lineage.fault;
  };

  addSystem({ name: 'hierarchy', priority: Priority.LOW - 2, step: update });
  addSystem({
    name: 'hierarchy.view',
    priority: Priority.UTILITY + 2,
    frame() {
      follow(true);
      appearance.update(lineage);
      if (lineage.fault) throw lineage.fault;
    },
  });

  return {
    childrenOf: (parent) => lineage.childrenOf(parent),
    setParent(child, parent) {
      poses.begin();
      setParent(world, child, parent, (each, above) => poses.pose(each, above));
    },
    update,
  };
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    hierarchy: HierarchyApi;
  }
}
