import { Body, Position, Renderable, Rotation, Velocity } from '../../../components/index.ts';
import type { AnyComponent, Entity, World } from '../../../src/index.ts';
import { componentsOf } from '../../../src/plugin-kit/index.ts';

const COMMON: readonly AnyComponent[] = [Position, Rotation, Velocity, Renderable, Body];

/** An entity's components by name, except that those which most entities have, and which say least, come last. */
export const orderedComponents = (world: World, entity: Entity): AnyComponent[] =>
  componentsOf(world, entity).toSorted(
    (a, b) => COMMON.indexOf(a) - COMMON.indexOf(b) || a.name.localeCompare(b.name),
  );
