import {
  type AnyComponent,
  type Component,
  type Entity,
  type Fields,
  type Resource,
  slotOf,
  type Values,
  type World,
} from '../../../src/index.ts';
import { entityLabel, ProblemReporter, spawnAs } from '../../../src/plugin-kit/index.ts';
import type { Actions, ActionsResource } from '../../input/index.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import type { Update } from './snapshot-reader.ts';

const NOBODY: ReadonlyMap<Entity, never> = new Map<Entity, never>();

function overwrite(target: object, source: object): void {
  for (const key of Object.keys(target)) if (!Object.hasOwn(source, key)) Reflect.deleteProperty(target, key);
  Object.assign(target, structuredClone(source));
}

/**
 * Keeps a client's world like the server's. It also remembers the values as they were sent, since those in the
 * world get blended and predicted. What the view has added to an entity stays for as long as the entity does.
 */
export class Replica {
  /** What the world has refused. The rest of an update is applied all the same, or later ones would not fit. */
  readonly problems: ProblemReporter = new ProblemReporter();
  readonly #world: World;
  readonly #actions: readonly Actions[];
  readonly #entities = new Set<Entity>();
  readonly #components: ReadonlyMap<AnyComponent, Map<Entity, object>>;
  readonly #resources = new Map<Resource<object>, object>();
  #player = 0;

  constructor(world: World, protocol: Protocol) {
    const { components, actions } = protocol;
    this.#world = world;
    this.#actions = actions;
    this.#components = new Map(components.map(({ component }) => [component, new Map()]));
  }

  /** Whether the entity is one of the server's. */
  has(entity: Entity): boolean {
    return this.#entities.has(entity);
  }

  /** The server's values of a component, as of the last update. */
  valuesOf<F extends Fields>(component: Component<F>): ReadonlyMap<Entity, Values<F>> {
    return (this.#components.get(component) ?? NOBODY) as ReadonlyMap<Entity, Values<F>>;
  }

  /** Starts again from a full snapshot. Entities that are in it and here already are kept. */
  reset(full: Update, player: number): void {
    this.#player = player;
    const staying = new Set(full.spawned);
    for (const entity of this.#entities) if (!staying.has(entity)) this.#despawn(entity);
    for (const [component, holders] of this.#components) {
      for (const entity of holders.keys()) {
        if (!full.components.get(component)?.has(entity)) this.#write(entity, component, undefined);
      }
    }
    this.apply(full);
  }

  apply({ despawned, spawned, components, resources, events }: Update): void {
    for (const entity of despawned) this.#despawn(entity);
    for (const entity of spawned) this.#spawn(entity);
    for (const [component, changes] of components) {
      for (const [entity, values] of changes) this.#write(entity, component, values);
    }
    for (const [resource, value] of resources) this.#writeResource(resource, value);
    for (const [type, payload] of events) this.#world.emit(type, payload);
  }

  /** Gives another world one entity and every resource, as the server sent them. */
  copyTo(world: World, entity: Entity): void {
    spawnAs(world, entity);
    for (const [component, holders] of this.#components) {
      const values = holders.get(entity);
      if (values) world.add(entity, { component, values });
    }
    for (const [resource, value] of this.#resources) overwrite(world.resource(resource), value);
  }

  #despawn(entity: Entity): void {
    this.#entities.delete(entity);
    for (const holders of this.#components.values()) holders.delete(entity);
    this.#world.despawn(entity);
  }

  #spawn(entity: Entity): void {
    const world = this.#world;
    if (this.has(entity) && world.isAlive(entity)) return;
    const occupant = world.entityAt(slotOf(entity));
    if (occupant) {
      this.problems.report(
        `Entity ${entityLabel(world, occupant)} was in a slot that the server needs; on a client, spawn with Local().`,
      );
      world.despawn(occupant);
    }
    spawnAs(world, entity);
    this.#entities.add(entity);
  }

  #write(entity: Entity, component: AnyComponent, values: object | undefined): void {
    const holders = this.#components.get(component);
    if (!values) {
      holders?.delete(entity);
      this.#world.remove(entity, component);
    } else if (this.#world.isAlive(entity)) {
      try {
        this.#world.add(entity, { component, values });
        holders?.set(entity, values);
      } catch (error) {
        this.problems.report(error as Error);
      }
    }
  }

  #writeResource(resource: Resource<object>, value: object): void {
    this.#resources.set(resource, value);
    const target = this.#world.resource(resource);
    const isActions = this.#actions.some((set) => set.resource === resource);
    overwrite(
      target,
      isActions ? this.#withOwnActions(value as ActionsResource, target as ActionsResource) : value,
    );
  }

  /** What this player holds is known here sooner than the server can tell of it. */
  #withOwnActions(sent: ActionsResource, here: ActionsResource): ActionsResource {
    const { [this.#player]: _, ...players } = sent.players;
    if (here.players[this.#player]) players[this.#player] = here.players[this.#player];
    return { ...sent, players };
  }
}
