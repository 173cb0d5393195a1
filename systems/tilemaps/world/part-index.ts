import { type AnyComponent, type Entity, slotOf, type World } from '../../../src/index.ts';
import { type EntityObjects, objectPerEntity } from '../../../src/plugin-kit/index.ts';

interface Filed<Part> {
  part?: Part;
}

const bySlot = (a: Entity, b: Entity): number => slotOf(a) - slotOf(b);

/** Finds the entities that belong to each map through one component. It follows spawns, loads and rollbacks. */
export class PartIndex<Part extends { readonly map: Entity }> {
  readonly #byMap = new Map<Entity, Map<string, Entity[]>>();
  readonly #keyOf: (part: Part) => string;
  readonly #filed: EntityObjects<Filed<Part>>;

  /** `onChange` hears of each part that comes, changes or goes. */
  constructor(
    world: World,
    component: AnyComponent,
    keyOf: (part: Part) => string,
    onChange?: (part: Part) => void,
  ) {
    this.#keyOf = keyOf;
    this.#filed = objectPerEntity<Filed<Part>>(world, world.query(component), {
      watch: [component],
      create: () => ({}),
      update: (filed, entity) => {
        const { part: old } = filed;
        const part = world.get(entity, component) as unknown as Part;
        if (old && (Object.keys(old) as (keyof Part)[]).every((field) => old[field] === part[field])) return;
        if (old) this.#remove(old, entity);
        this.#add(part, entity);
        filed.part = part;
        for (const each of old ? [old, part] : [part]) onChange?.(each);
      },
      destroy: ({ part }, entity) => {
        if (!part) return;
        this.#remove(part, entity);
        onChange?.(part);
      },
    });
  }

  sync(): void {
    this.#filed.sync();
  }

  /** The maps that have parts, alive or not, in no fixed order. */
  get maps(): Iterable<Entity> {
    return this.#byMap.keys();
  }

  /** In order of slot. */
  find(map: Entity, key: string): readonly Entity[] {
    return this.#byMap.get(map)?.get(key) ?? [];
  }

  /** In order of slot. */
  allOf(map: Entity): Entity[] {
    return [...(this.#byMap.get(map)?.values() ?? [])].flat().sort(bySlot);
  }

  /** The component of an entity that `find` or `allOf` has given. */
  partOf(entity: Entity): Part {
    return this.#filed.get(entity)?.part as Part;
  }

  #add(part: Part, entity: Entity): void {
    const parts = this.#byMap.get(part.map) ?? new Map<string, Entity[]>();
    const key = this.#keyOf(part);
    const entities = parts.get(key) ?? [];
    entities.splice(entities.findLastIndex((other) => bySlot(other, entity) < 0) + 1, 0, entity);
    this.#byMap.set(part.map, parts.set(key, entities));
  }

  #remove(part: Part, entity: Entity): void {
    const parts = this.#byMap.get(part.map) as Map<string, Entity[]>;
    const key = this.#keyOf(part);
    const entities = parts.get(key) as Entity[];
    entities.splice(entities.indexOf(entity), 1);
    if (entities.length === 0) parts.delete(key);
    if (parts.size === 0) this.#byMap.delete(part.map);
  }
}
