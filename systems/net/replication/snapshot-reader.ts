import { type AnyComponent, type Entity, type EventType, type Resource, slotOf } from '../../../src/index.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import type { Snapshot } from '../protocol/messages.ts';
import { unpackHeld } from './held-actions.ts';
import { REMOVED } from './rows.ts';

/** A snapshot spelt out, so that it can be used without those before it. Nothing in it is ever changed. */
export interface Update {
  readonly tick: number;
  readonly despawned: ReadonlySet<Entity>;
  readonly spawned: readonly Entity[];
  /** Every field of each component that changed, or undefined where it was removed. */
  readonly components: ReadonlyMap<AnyComponent, ReadonlyMap<Entity, object | undefined>>;
  /** The whole of each resource that changed. */
  readonly resources: ReadonlyMap<Resource<object>, object>;
  readonly events: readonly (readonly [type: EventType<unknown>, payload: unknown])[];
}

/** Reads the snapshots of one connection, in order, from its full one on. */
export class SnapshotReader {
  readonly #protocol: Protocol;
  readonly #entities = new Map<number, Entity>();
  /** For each component, by slot: the fields as they are sent, so the rounded ones in units. */
  readonly #fields: readonly Map<number, unknown[]>[];
  readonly #resources: object[];

  constructor(protocol: Protocol) {
    this.#protocol = protocol;
    this.#fields = protocol.components.map(() => new Map());
    this.#resources = protocol.resources.map(() => ({}));
  }

  /** Throws if the snapshot names what it has not been told of. */
  read([tick, despawned, spawned, components, resources, events]: Snapshot): Update {
    const protocol = this.#protocol;
    return {
      tick,
      despawned: new Set(despawned.map((slot) => this.#despawn(slot))),
      spawned: spawned.map((handle) => this.#spawn(handle as unknown as Entity)),
      components: new Map(
        protocol.components.map(({ component }, index) => [
          component,
          this.#readRows(index, components[index]),
        ]),
      ),
      resources: new Map(
        resources.map(([index, changed, removed]) => [
          listed(protocol.resources, index),
          this.#patch(index, changed, removed),
        ]),
      ),
      events: events.map(([index, payload]) => [listed(protocol.events, index), payload]),
    };
  }

  #entityAt(slot: number): Entity {
    const entity = this.#entities.get(slot);
    if (entity) return entity;
    throw new RangeError(`it names slot ${slot}, which holds no entity`);
  }

  #spawn(entity: Entity): Entity {
    this.#entities.set(slotOf(entity), entity);
    return entity;
  }

  #despawn(slot: number): Entity {
    const entity = this.#entityAt(slot);
    this.#entities.delete(slot);
    for (const bySlot of this.#fields) bySlot.delete(slot);
    return entity;
  }

  #readRows(index: number, rows: readonly unknown[]): Map<Entity, object | undefined> {
    const { component, units } = this.#protocol.components[index];
    const names = Object.keys(component.fields);
    const bySlot = this.#fields[index];
    const changes = new Map<Entity, object | undefined>();
    for (let at = 0; at < rows.length; ) {
      const slot = Number(rows[at++]);
      const mask = Number(rows[at++]);
      if (mask === REMOVED) {
        bySlot.delete(slot);
        changes.set(this.#entityAt(slot), undefined);
        continue;
      }
      const fields: unknown[] = bySlot.get(slot) ?? units.map(() => 0);
      const values: Record<string, unknown> = {};
      for (const [field, unit] of units.entries()) {
        if (mask & (1 << field))
          fields[field] = unit > 0 ? Number(fields[field]) + Number(rows[at++]) : rows[at++];
        values[names[field]] = unit > 0 ? Number(fields[field]) * unit : fields[field];
      }
      bySlot.set(slot, fields);
      changes.set(this.#entityAt(slot), values);
    }
    return changes;
  }

  #patch(index: number, changed: object, removed: readonly string[]): object {
    const value = { ...this.#resources[index], ...changed };
    for (const key of removed) Reflect.deleteProperty(value, key);
    this.#resources[index] = value;
    const set = this.#protocol.actions.find(({ resource }) => resource === this.#protocol.resources[index]);
    return set ? unpackHeld(set, value) : value;
  }
}

function listed<T>(list: readonly T[], index: number): T {
  if (Object.hasOwn(list, index)) return list[index];
  throw new RangeError(`it names item ${index} of a list of ${list.length}`);
}
