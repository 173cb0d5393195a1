import type { Component, Fields, World } from '../../src/index.ts';
import { componentsOf } from '../../src/plugin-kit/index.ts';

const byWorld = new WeakMap<World, Map<string, Component<Fields>>>();

/** The component that a tween names. A tween from a save may name a cosmetic one that the game has dropped. */
export function targetNamed(world: World, name: string): Component<Fields> | undefined {
  if (!byWorld.get(world)?.has(name)) {
    const components = componentsOf(world) as Component<Fields>[];
    byWorld.set(world, new Map(components.map((component) => [component.name, component])));
  }
  return byWorld.get(world)?.get(name);
}
