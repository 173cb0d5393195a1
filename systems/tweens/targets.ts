import {
  type AnyComponent,
  type Component,
  componentNamed,
  type Fields,
  type World,
} from '../../src/index.ts';

// Two games in one process may each have a component of one name, so the latest definition is only a fallback.
const byWorld = new WeakMap<World, Map<string, AnyComponent>>();

/** Notes which component a name stands for in this world. */
export function rememberTarget(world: World, component: AnyComponent): void {
  byWorld.set(world, (byWorld.get(world) ?? new Map()).set(component.name, component));
}

/** The component that a tween names. A tween from a save may name a cosmetic one that the game has dropped. */
export const targetNamed = (world: World, name: string): Component<Fields> | undefined =>
  (byWorld.get(world)?.get(name) ?? componentNamed(name)) as Component<Fields> | undefined;
