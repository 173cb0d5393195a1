import { Body, Position, Renderable, Rotation, Velocity } from '../../../components/index.ts';
import { type AnyComponent, type Entity, Name, type World } from '../../../src/index.ts';
import { componentsOf } from '../../../src/plugin-kit/index.ts';

const COMMON: readonly AnyComponent[] = [Position, Rotation, Velocity, Renderable, Body];

const rankOf = (component: AnyComponent): number => (component === Name ? -2 : COMMON.indexOf(component));

/** An entity's components in alphabetical order, except that `Name` comes first and the most common ones last. */
export const orderedComponents = (world: World, entity: Entity): AnyComponent[] =>
  componentsOf(world, entity).toSorted((a, b) => rankOf(a) - rankOf(b) || a.name.localeCompare(b.name));
