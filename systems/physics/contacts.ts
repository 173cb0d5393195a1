import { defineEvent, type Entity, slotOf, type World } from '../../src/index.ts';
import type { BodyTable } from './body-table.ts';
import type { StepResult, Touch } from './engine.ts';

/** Two entities that touch. `a` has the lower slot. Either may be dead by the time you read this. */
export interface Contact {
  readonly a: Entity;
  readonly b: Entity;
  /** Whether either is a sensor, so that they overlap without pushing. */
  readonly sensor: boolean;
}

/** Two entities have begun to touch. A step's events are ordered by the slot of `a`, then of `b`. */
export const ContactBegun = defineEvent<Contact>('ContactBegun');

/** Two entities have ceased to touch, or one has lost its body. Each `ContactBegun` gets exactly one. */
export const ContactEnded = defineEvent<Contact>('ContactEnded');

interface Pair {
  readonly key: number;
  readonly contact: Contact;
  /** How many pairs of their shapes touch in the engine. */
  touches: number;
  isAnnounced: boolean;
}

/** More than any slot. */
const SLOT_SPAN = 2 ** 24;

/** Keys sort in the order of the events. */
const keyOf = ({ a, b, sensor }: Contact): number => (slotOf(a) * SLOT_SPAN + slotOf(b)) * 2 + Number(sensor);

function isContact(value: Partial<Contact> | undefined): value is Contact {
  return (
    Number.isSafeInteger(value?.a) && Number.isSafeInteger(value?.b) && typeof value?.sensor === 'boolean'
  );
}

function contactOf({ a, b, sensor }: Touch, table: BodyTable): Contact {
  const first = table.entityOf(a);
  const second = table.entityOf(b);
  return slotOf(first) < slotOf(second) ? { a: first, b: second, sensor } : { a: second, b: first, sensor };
}

/**
 * Turns an engine's touches between shapes into one contact for each pair of entities. A pair whose shapes were
 * replaced, even by another engine's, stays in contact without an event if they touch again in the next step.
 */
export class Contacts {
  #pairs = new Map<number, Pair>();
  /** The pairs to look at after the next step. */
  #unsettled = new Set<Pair>();

  /** Starts with the contacts that have been announced, from `list`; or from a save, so they are checked. */
  constructor(announced: unknown = []) {
    if (!Array.isArray(announced)) return;
    for (const { a, b, sensor } of announced.filter(isContact)) {
      if (!this.#pairs.has(keyOf({ a, b, sensor }))) this.#unsettled.add(this.#open({ a, b, sensor }, true));
    }
  }

  /** The contacts that have begun and not ended, in the order of events. */
  list(): Contact[] {
    return [...this.#pairs.values()].sort((x, y) => x.key - y.key).map(({ contact }) => contact);
  }

  /** Notes that the engine has dropped all touches of the bodies in these slots. */
  forget(slots: ReadonlySet<number>): void {
    if (slots.size === 0) return;
    for (const pair of this.#pairs.values()) {
      if (!slots.has(slotOf(pair.contact.a)) && !slots.has(slotOf(pair.contact.b))) continue;
      pair.touches = 0;
      this.#unsettled.add(pair);
    }
  }

  /** Counts a step's touches and emits its events. */
  update(world: World, { begun, ended }: StepResult, table: BodyTable): void {
    for (const touch of begun) this.#count(contactOf(touch, table), 1);
    for (const touch of ended) this.#count(contactOf(touch, table), -1);
    if (this.#unsettled.size === 0) return;
    for (const pair of [...this.#unsettled].sort((x, y) => x.key - y.key)) {
      // A pair that met and parted within the step gets both events.
      if (!pair.isAnnounced) world.emit(ContactBegun, pair.contact);
      pair.isAnnounced = true;
      if (pair.touches > 0) continue;
      world.emit(ContactEnded, pair.contact);
      if (this.#pairs.get(pair.key) === pair) this.#pairs.delete(pair.key);
    }
    this.#unsettled.clear();
  }

  /** Returns a function that puts back the present counts, to go with the engine's snapshot. */
  snapshot(): () => void {
    const pairs = Array.from(this.#pairs.values(), (pair) => ({ ...pair }));
    return () => {
      this.#pairs = new Map(pairs.map((pair) => [pair.key, { ...pair }]));
      this.#unsettled = new Set([...this.#pairs.values()].filter(({ touches }) => touches === 0));
    };
  }

  #count(contact: Contact, change: 1 | -1): void {
    let pair = this.#pairs.get(keyOf(contact));
    // The slots of a pair that is about to end may hold new entities already.
    if (pair?.contact.a !== contact.a || pair.contact.b !== contact.b) {
      if (change < 0) return;
      pair = this.#open(contact, false);
    }
    pair.touches += change;
    this.#unsettled.add(pair);
  }

  #open(contact: Contact, isAnnounced: boolean): Pair {
    const pair = { key: keyOf(contact), contact, touches: 0, isAnnounced };
    this.#pairs.set(pair.key, pair);
    return pair;
  }
}
