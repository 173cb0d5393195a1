import { Body, SHAPES } from '../../../components/index.ts';
import type { AnyComponent, World } from '../../../src/index.ts';
import { watchChanges } from '../../../src/plugin-kit/index.ts';
import { ComponentWatch } from '../component-watch.ts';

/** Adds to a set the slots in which a component may have changed since the last call. */
function follow(world: World, component: AnyComponent, fields?: string[]): (changed: Set<number>) => void {
  const holders = world.query(Body, component);
  const logged = watchChanges(world, component);
  const compared = new ComponentWatch(world, holders, component, fields);
  // A column of points holds ids, and after a load an equal id may stand for other points.
  const holdsData = !fields && Object.values(component.fields).some((type) => typeof type === 'object');
  /** What the comparison has not seen, and so could take for unchanged if it were changed back. */
  const uncompared = new Set<number>();
  return (changed) => {
    const slots = logged();
    if (slots) {
      for (const slot of slots) {
        changed.add(slot);
        uncompared.add(slot);
      }
      return;
    }
    compared.collect(changed);
    for (const slot of uncompared) changed.add(slot);
    uncompared.clear();
    if (holdsData) for (const slot of holders.slots) changed.add(slot);
  };
}

/** Tells which slots have gained or lost a body, or changed shape. */
export class ShapeChanges {
  readonly #followers: readonly ((changed: Set<number>) => void)[];
  readonly #changed = new Set<number>();

  constructor(world: World) {
    this.#followers = [follow(world, Body, []), ...SHAPES.map((component) => follow(world, component))];
  }

  /** The slots since the last call, and perhaps some more. The set is valid until the next. */
  take(): ReadonlySet<number> {
    if (this.#changed.size > 0) this.#changed.clear();
    for (const collect of this.#followers) collect(this.#changed);
    return this.#changed;
  }
}
