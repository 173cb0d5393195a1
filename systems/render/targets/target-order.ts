import { DrawOrder, Hidden, Sprite } from '../../../components/index.ts';

import type { Entity, Query, World } from '../../../src/index.ts';
import { watchChanges } from '../../../src/plugin-kit/index.ts';
import type { View } from '../cameras/view.ts';
import type { Problems } from '../problems.ts';

/** Puts render targets in an order where each is drawn after those that its sprites show. */
export class TargetOrder {
  readonly #world: World;
  /** The sprites that show a target, with its name. */
  readonly #showing = new Map<Entity, string>();
  #sprites: { readonly query: Query; readonly changes: () => readonly number[] | undefined } | undefined;
  #seenNames = '';

  constructor(world: World) {
    this.#world = world;
  }

  /** The targets to draw. One that would show itself, however indirectly, is reported and left out. */
  sort(targets: ReadonlyMap<string, View>, problems: Problems): View[] {
    this.#findSprites(targets);
    const sorted: View[] = [];
    const done = new Set<string>();
    const refused = new Set<string>();
    const visit = (name: string, path: readonly string[]): void => {
      const view = targets.get(name);
      if (!view || view.isHidden || done.has(name)) return;
      if (path.includes(name)) {
        const cycle = path.slice(path.indexOf(name));
        for (const each of cycle) refused.add(each);
        problems.report(
          `A render target cannot show itself: ${[...cycle, name].map((each) => `"${each}"`).join(' shows ')}. ` +
            'Put the sprite on a layer that the target leaves out.',
        );
        return;
      }
      for (const inner of this.#shownIn(view)) visit(inner, [...path, name]);
      done.add(name);
      if (!refused.has(name)) sorted.push(view);
    };
    for (const name of targets.keys()) visit(name, []);
    return sorted;
  }

  #shownIn({ layers }: View): Set<string> {
    const world = this.#world;
    const names = new Set<string>();
    for (const [sprite, name] of this.#showing) {
      if (!world.has(sprite, Sprite)) this.#showing.delete(sprite);
      else if (!names.has(name) && !world.has(sprite, Hidden)) {
        const layer = world.has(sprite, DrawOrder) ? world.get(sprite, DrawOrder).layer : '';
        if (layers.some((each) => each.name === layer)) names.add(name);
      }
    }
    return names;
  }

  #findSprites(targets: ReadonlyMap<string, View>): void {
    const world = this.#world;
    this.#sprites ??= { query: world.query(Sprite), changes: watchChanges(world, Sprite) };
    const names = JSON.stringify([...targets.keys()]);
    const changed = this.#sprites.changes();
    const slots = changed && names === this.#seenNames ? changed : this.#sprites.query.slots;
    if (slots !== changed) this.#showing.clear();
    this.#seenNames = names;

    // Equal names have equal ids, so only one sprite of each texture is read in full.
    const { texture } = world.readColumns(Sprite);
    const nameOfId = new Map<number, string>();
    for (let i = 0; i < slots.length; i++) {
      const sprite = world.entityAt(slots[i]);
      if (slots === changed && !world.has(sprite, Sprite)) continue;
      const id = texture[slots[i]];
      const name = nameOfId.get(id) ?? world.get(sprite, Sprite).texture;
      nameOfId.set(id, name);
      if (targets.has(name)) this.#showing.set(sprite, name);
      else if (slots === changed) this.#showing.delete(sprite);
    }
  }
}
