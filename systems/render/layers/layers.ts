import { Hidden, HiddenByParent, Layer } from '../../../components/index.ts';
import { NO_ENTITY, type Query, type World } from '../../../src/index.ts';
import { type ComponentStore, storeOf } from '../../../src/plugin-kit/index.ts';
import { DrawLayer } from './draw-layer.ts';

export type { DrawLayer };

/** The default layer, and one for each entity with a `Layer`. */
export class Layers {
  /** Back to front. A new array whenever a layer comes, goes or changes. */
  list: readonly DrawLayer[] = [new DrawLayer('')];
  readonly #world: World;
  readonly #entities: Query;
  readonly #hidden: Query;
  readonly #store: ComponentStore<typeof Layer.fields>;
  readonly #warnings = new Set<string>();
  #byName = new Map([['', this.list[0]]]);
  #revision = -1;
  #description = '';

  constructor(world: World) {
    this.#world = world;
    this.#entities = world.query(Layer);
    this.#store = storeOf(world, Layer);
    this.#hidden = world.query({ all: [Layer], any: [Hidden, HiddenByParent] });
  }

  /** The layer of a name, or else the default one. */
  find(name: string): DrawLayer {
    return this.#byName.get(name) ?? this.find('');
  }

  /** The place in `list`, from 1, of the layer that `find` gives. Warns of a name that no layer has. */
  rankOf(name: string): number {
    if (!this.#byName.has(name)) {
      this.#warn(
        `No layer is named "${name}", so its entities are on the default layer. Spawn a Layer of that name.`,
      );
    }
    return this.list.indexOf(this.find(name)) + 1;
  }

  /** Returns whether `list` has been replaced. */
  update(): boolean {
    const revision = this.#store.revision + this.#hidden.revision;
    if (revision === this.#revision) return false;
    this.#revision = revision;
    return this.#relist();
  }

  #relist(): boolean {
    const world = this.#world;
    const wanted = [...this.#entities].map((entity) => ({
      ...world.get(entity, Layer),
      entity,
      isHidden: this.#hidden.has(entity),
    }));
    const description = JSON.stringify(wanted);
    if (description === this.#description) return false;
    this.#description = description;
    if (!wanted.some(({ name }) => name === '')) {
      wanted.unshift({ name: '', order: 0, space: 'world', entity: NO_ENTITY, isHidden: false });
    }

    const byName = new Map<string, DrawLayer>();
    for (const { name, ...values } of wanted) {
      if (byName.has(name))
        this.#warn(`Two layers are named "${name}", so the second is ignored. Rename it.`);
      else byName.set(name, Object.assign(this.#byName.get(name) ?? new DrawLayer(name), values));
    }
    for (const layer of this.list) if (!byName.has(layer.name)) layer.container.destroy();
    this.#byName = byName;
    this.list = [...byName.values()].sort((a, b) => a.order - b.order);
    return true;
  }

  destroy(): void {
    for (const { container } of this.list) container.destroy();
  }

  #warn(message: string): void {
    if (!this.#warnings.has(message)) console.warn(message);
    this.#warnings.add(message);
  }
}
