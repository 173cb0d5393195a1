import { DrawOrder, Hidden, HiddenByParent, Sprite } from '../../../components/index.ts';
import type { World } from '../../../src/index.ts';
import {
  type ChangeTracker,
  type ComponentStore,
  type ProblemReporter,
  storeOf,
  trackChanges,
} from '../../../src/plugin-kit/index.ts';
import type { View } from '../cameras/view.ts';

/** Puts render targets in an order where each is drawn after those that its sprites show. */
export class TargetOrder {
  readonly #world: World;
  /** The slots of the sprites that show a target, with its name. */
  readonly #showing = new Map<number, string>();
  readonly #sprites: ComponentStore<typeof Sprite.fields>;
  readonly #changes: ChangeTracker;
  #seenNames = '';

  constructor(world: World) {
    this.#world = world;
    this.#sprites = storeOf(world, Sprite);
    this.#changes = trackChanges(world, [Sprite]);
  }

  /** The targets to draw. One that would show itself, however indirectly, is reported and left out. */
  sort(targets: ReadonlyMap<string, View>, problems: ProblemReporter): View[] {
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
    for (const [slot, name] of this.#showing) {
      const sprite = world.entityAt(slot);
      if (names.has(name) || world.has(sprite, Hidden) || world.has(sprite, HiddenByParent)) continue;
      const layer = world.has(sprite, DrawOrder) ? world.get(sprite, DrawOrder).layer : '';
      if (layers.some((each) => each.name === layer)) names.add(name);
    }
    return names;
  }

  #findSprites(targets: ReadonlyMap<string, View>): void {
    const world = this.#world;
    const names = JSON.stringify([...targets.keys()]);
    if (names !== this.#seenNames) this.#changes.reset();
    this.#seenNames = names;

    // Equal names have equal ids, so only one sprite of each texture is read in full.
    const { texture } = this.#sprites.columns;
    const nameOfId = new Map<number, string>();
    for (const slot of this.#changes.take()) {
      this.#showing.delete(slot);
      if (!this.#sprites.has(slot)) continue;
      const name = nameOfId.get(texture[slot]) ?? world.get(world.entityAt(slot), Sprite).texture;
      nameOfId.set(texture[slot], name);
      if (targets.has(name)) this.#showing.set(slot, name);
    }
  }
}
