import { Body, Parent, Position, Rotation, Scale } from '../../components/index.ts';
import { builtIn, isLocalSlot, stateOf } from '../../src/for-plugins.ts';
import { type Entity, Local, NO_ENTITY, type Plugin, type PluginContext } from '../../src/index.ts';
import { storeOf } from '../../src/plugin-kit/index.ts';
import { ChildIndex } from './child-index.ts';
import { ChildPoses } from './child-poses.ts';
import { InheritedAppearance } from './inherited-appearance.ts';
import { setParent } from './set-parent.ts';
import { TreeWalker } from './tree-walker.ts';

/** What `game.hierarchy` offers. */
export interface HierarchyApi {
  /** An entity's own children, in order of slot. */
  childrenOf(parent: Entity): Entity[];
  /** Gives a child another parent, or with `NO_ENTITY` none, and leaves it where it is in the world. */
  setParent(child: Entity, parent: Entity): void;
  /** Poses every child and despawns every orphan now, as each step does. It is part of the simulation. */
  update(): void;
  /** @internal For physics queries: poses the children, if any of them has a `Body`. Outside a step it does nothing, as a query must not change the hash. */
  poseBodies(): void;
  /** @internal For a step system that runs before `hierarchy`: poses the children. */
  poseChildren(): void;
}

/**
 * Moves, hides and despawns each entity that has a `Parent` with that parent, after motion, physics and wrap.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Parent, Position } from 'bolide/components';
 * import { hierarchy } from 'bolide/hierarchy';
 *
 * const { world } = await createRuntime({ plugins: [hierarchy()] });
 * const ship = world.spawn(Position({ x: 100, y: 100 }));
 * const turret = world.spawn(Parent({ entity: ship, x: 20 }));
 * world.edit(turret, Parent).angle += 0.5; // a child moves by its offset
 * ```
 */
export function hierarchy(): Plugin<'hierarchy', HierarchyApi> {
  return { name: 'hierarchy', setup: setUp };
}

function setUp({ world, addSystem, onDestroy }: PluginContext): HierarchyApi {
  const index = new ChildIndex(world);
  const poses = new ChildPoses(world);
  const appearance = new InheritedAppearance(world, index);
  const stepWalker = new TreeWalker(world, index, [Position, Rotation, Scale]);
  const frameWalker = new TreeWalker(world, index, [Position, Rotation, Scale]);
  const parents = storeOf(world, Parent);
  const children = world.query(Parent);
  const localChildren = world.query(Parent, Local);
  const childBodies = world.query({ all: [Parent, Body], none: [Local] });
  const { phase } = stateOf(world);
  /** The slots that are left for a later pass: orphans, and `Local` children during a correction. */
  const orphans = new Set<number>();
  onDestroy(() => appearance.destroy());

  const poseAll = (slots: readonly number[], despawnsOrphans: boolean): void => {
    for (let at = 0; at < slots.length; at++) {
      const child = world.entityAt(slots[at]);
      const parent = parents.columns.entity[slots[at]];
      if (parent === NO_ENTITY) continue;
      // The parent may be missing only until the re-run has spawned it again.
      if (phase.isCorrecting && isLocalSlot(slots[at])) orphans.add(slots[at]);
      else if (world.isAlive(parent)) poses.update(child, parent);
      else if (despawnsOrphans) world.despawn(child);
      else orphans.add(slots[at]);
    }
    if (slots.length > 0) stepWalker.changes.skip();
  };

  const walkWithOrphans = (): readonly number[] => {
    if (orphans.size > 0) {
      for (const slot of orphans) stepWalker.add(slot);
      orphans.clear();
    }
    return stepWalker.walk();
  };

  const poseChildren = (): void => poseAll(stepWalker.walk(), false);

  const poseBodies = (): void => {
    if (childBodies.size > 0 && phase.kind === 'step') poseChildren();
  };

  // A frame touches only Local children, so the simulation is the same with or without frames.
  const poseLocalChildren = (): void => {
    for (const slot of frameWalker.walk()) {
      const child = world.entityAt(slot);
      const parent = parents.columns.entity[slot];
      if (parent === NO_ENTITY || !localChildren.has(child)) continue;
      if (!world.isAlive(parent)) world.despawn(child);
      else if (poses.update(child, parent)) appearance.noteTeleport(child);
    }
    frameWalker.changes.skip();
  };

  addSystem({ ...builtIn('hierarchy.early'), step: poseBodies });
  addSystem({
    ...builtIn('hierarchy'),
    step() {
      if (children.size === 0) return;
      poseAll(walkWithOrphans(), true);
      if (stepWalker.error) throw stepWalker.error;
    },
  });
  // For queries between steps, which do not pose anything themselves.
  addSystem({ ...builtIn('hierarchy.late'), step: poseBodies });
  addSystem({
    ...builtIn('hierarchy.view'),
    frame() {
      if (localChildren.size > 0) poseLocalChildren();
      appearance.update();
    },
  });

  return {
    childrenOf: (parent) => index.childrenOf(parent),
    setParent: (child, parent) => setParent(world, poses, child, parent),
    update() {
      // Only `peek` finds what the running system has written into raw columns.
      stepWalker.changes.peek();
      const slots = walkWithOrphans();
      if (stepWalker.error) {
        stepWalker.changes.reset();
        throw stepWalker.error;
      }
      poseAll(slots, true);
    },
    poseBodies,
    poseChildren,
  };
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    hierarchy: HierarchyApi;
  }
}
