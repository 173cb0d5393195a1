import { Body, Position, Sleeping } from '../../../components/index.ts';
import { type Entity, type EventType, slotOf, type World } from '../../../src/index.ts';
import { type ChangeTracker, trackChanges } from '../../../src/plugin-kit/index.ts';
import { type BodyTable, NO_BODY } from '../bodies/body-table.ts';
import type { Sleep } from '../bodies/sleep.ts';
import type { BegunTouch, StepResult, Touch } from '../engine/engine.ts';
import { PairMap } from '../pair-map.ts';
import {
  type Contact,
  ContactBegun,
  ContactEnded,
  type Impact,
  SensorEntered,
  SensorLeft,
  type SensorVisit,
} from './events.ts';

/** A contact as it is carried into another engine world. */
export interface KeptContact extends Contact {
  /** Which of the two were sensors when it began. */
  readonly sensors: readonly Entity[];
}

interface Pair extends KeptContact {
  readonly key: number;
  /** How many pairs of their shapes touch in the engine. */
  touches: number;
  /** The hardest touch so far, until the pair has been announced. */
  unannounced: BegunTouch | undefined;
}

/** More than any slot. */
const SLOT_SPAN = 1 << 24;

/** Keys sort in the order of the events. */
const keyOf = ({ a, b, sensor }: Contact): number => (slotOf(a) * SLOT_SPAN + slotOf(b)) * 2 + Number(sensor);

const inOrder = (pairs: Iterable<Pair>): Pair[] => [...pairs].sort((x, y) => x.key - y.key);

/** Equal speeds go by place, since engines list their touches in any order. */
const isHarder = (touch: BegunTouch, than: BegunTouch): boolean =>
  (touch.speed - than.speed || than.point.x - touch.point.x || than.point.y - touch.point.y) > 0;

/**
 * Turns an engine's touches between shapes into one contact for each pair of entities. A pair whose shapes were
 * replaced, even by another engine's, stays in contact without an event if they touch again in the next step.
 */
export class Contacts {
  readonly #world: World;
  readonly #table: BodyTable;
  readonly #pixelsPerMeter: number;
  readonly #sleepLog: ChangeTracker;
  #pairs = new PairMap<Entity, Pair>();
  /** The pairs to look at after the next step. */
  #unsettled = new Set<Pair>();
  /** Pairs that came from another engine world. This one will not find their touches until they wake. */
  #dormant = new Set<Pair>();

  /** The table must already hold the bodies of the `announced` contacts. */
  constructor(world: World, table: BodyTable, pixelsPerMeter: number, announced: readonly KeptContact[]) {
    this.#world = world;
    this.#table = table;
    this.#pixelsPerMeter = pixelsPerMeter;
    for (const contact of announced) this.#open(contact, undefined);
    this.#dormant = new Set(this.#pairs.values());
    this.#unsettled = new Set(
      [...this.#dormant].filter(({ a, b }) => table.handleOf(a) === NO_BODY || table.handleOf(b) === NO_BODY),
    );
    this.#sleepLog = trackChanges(world, [Sleeping]);
  }

  /** The contacts that have begun and not ended, in the order of events. */
  list(): KeptContact[] {
    return inOrder(this.#pairs.values()).map(({ a, b, sensor, sensors }) => ({ a, b, sensor, sensors }));
  }

  /** The living entities that one is in contact with, in order of slot. */
  touching(entity: Entity): Entity[] {
    if (!this.#world.isAlive(entity)) return [];
    const others = inOrder(this.#pairs.valuesOf(entity)).map(({ a, b }) => (a === entity ? b : a));
    return others.filter((other) => this.#world.isAlive(other));
  }

  /** Whether two entities are in solid contact. */
  areTouching(first: Entity, second: Entity): boolean {
    const [a, b] = slotOf(first) < slotOf(second) ? [first, second] : [second, first];
    return this.#pairOf({ a, b, sensor: false }) !== undefined;
  }

  /** Notes that the engine has dropped all touches of these bodies. */
  forget(entities: readonly Entity[]): void {
    if (entities.length === 0 || this.#pairs.size === 0) return;
    for (const pair of entities.flatMap((entity) => this.#pairs.valuesOf(entity))) {
      pair.touches = 0;
      this.#unsettled.add(pair);
    }
  }

  /** Before a step, spreads waking along the dormant pairs, as the engine does along the touches it knows. */
  spreadWaking(sleep: Sleep): void {
    if (this.#dormant.size === 0) return;
    const queue = [...this.#unsettled];
    const enqueue = (entity: Entity): void => {
      for (const pair of this.#pairs.valuesOf(entity)) queue.push(pair);
    };
    for (const slot of this.#sleepLog.take()) enqueue(this.#world.entityAt(slot));
    for (const pair of queue) {
      if (!this.#dormant.has(pair)) continue;
      if (!this.#unsettled.has(pair) && sleep.isResting(pair.a) && sleep.isResting(pair.b)) continue;
      this.#dormant.delete(pair);
      this.#unsettled.add(pair);
      for (const entity of [pair.a, pair.b]) {
        // A sensor holds nothing up, and engines report its overlaps while either body is awake.
        const isNeeded = !pair.sensor || (sleep.isResting(pair.a) && sleep.isResting(pair.b));
        if (isNeeded && sleep.wake(entity)) enqueue(entity);
      }
    }
  }

  /** Counts a step's touches and emits its events. */
  update({ begun, ended }: StepResult): void {
    for (const touch of begun) this.#begin(touch);
    for (const touch of ended) {
      const pair = this.#pairOf(this.#contactOf(touch));
      if (pair) this.#count(pair, -1);
    }
    if (this.#unsettled.size === 0) return;
    for (const pair of inOrder(this.#unsettled)) {
      // A pair that met and parted within the step gets both events.
      if (pair.unannounced) {
        this.#world.emit(ContactBegun, this.#impactOf(pair, pair.unannounced));
        this.#emitVisits(SensorEntered, pair);
        pair.unannounced = undefined;
      }
      if (pair.touches > 0) continue;
      this.#world.emit(ContactEnded, { a: pair.a, b: pair.b, sensor: pair.sensor });
      this.#emitVisits(SensorLeft, pair);
      if (this.#pairs.get(pair.key) === pair) this.#pairs.delete(pair.key);
    }
    this.#unsettled.clear();
  }

  /** Returns a function that puts back the present counts, to go with the engine's snapshot. */
  snapshot(): () => void {
    const pairs = Array.from(this.#pairs.values(), (pair) => ({ ...pair }));
    const keys = [this.#unsettled, this.#dormant].map((set) => Array.from(set, ({ key }) => key));
    return () => {
      this.#pairs = new PairMap(pairs.map((pair) => [pair.key, { ...pair }]));
      this.#sleepLog.reset();
      [this.#unsettled, this.#dormant] = keys.map(
        (list) => new Set(list.flatMap((key) => this.#pairs.get(key) ?? [])),
      );
    };
  }

  #contactOf({ a, b, sensor }: Touch): Contact {
    const first = this.#table.entityOf(a);
    const second = this.#table.entityOf(b);
    return slotOf(first) < slotOf(second) ? { a: first, b: second, sensor } : { a: second, b: first, sensor };
  }

  #pairOf(contact: Contact): Pair | undefined {
    const pair = this.#pairs.get(keyOf(contact));
    // The slots of a pair that is about to end may hold new entities already.
    return pair?.a === contact.a && pair.b === contact.b ? pair : undefined;
  }

  #begin(touch: BegunTouch): void {
    const contact = this.#contactOf(touch);
    const { a, b, sensor } = contact;
    const sensors = sensor ? [a, b].filter((entity) => this.#world.get(entity, Body).sensor) : [];
    const pair = this.#pairOf(contact) ?? this.#open({ a, b, sensor, sensors }, touch);
    if (pair.unannounced && isHarder(touch, pair.unannounced)) pair.unannounced = touch;
    this.#count(pair, 1);
  }

  #count(pair: Pair, change: 1 | -1): void {
    pair.touches += change;
    this.#dormant.delete(pair);
    this.#unsettled.add(pair);
  }

  #open({ a, b, sensor, sensors }: KeptContact, unannounced: BegunTouch | undefined): Pair {
    const pair = { a, b, sensor, sensors, key: keyOf({ a, b, sensor }), touches: 0, unannounced };
    this.#pairs.set(pair.key, pair);
    return pair;
  }

  #impactOf({ a, b, sensor, sensors }: Pair, touch: BegunTouch): Impact {
    const scale = this.#pixelsPerMeter;
    const sign = this.#table.entityOf(touch.a) === a ? 1 : -1;
    const point = sensor
      ? this.#world.get(sensors[0] === a ? b : a, Position)
      : { x: touch.point.x * scale, y: touch.point.y * scale };
    // Adding 0 turns -0 into 0.
    const normal = { x: touch.normal.x * sign + 0, y: touch.normal.y * sign + 0 };
    return { a, b, sensor, point, normal, speed: touch.speed * scale };
  }

  #emitVisits(type: EventType<SensorVisit>, { a, b, sensors }: Pair): void {
    for (const sensor of sensors) this.#world.emit(type, { sensor, visitor: sensor === a ? b : a });
  }
}
