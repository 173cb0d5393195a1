import { freezeDeeply, type Snapshot } from '../../../src/for-plugins.ts';
import { defineEvent, type EventType, type Resource, type World } from '../../../src/index.ts';
import type { Confirmed } from '../client/controller.ts';
import type { Effect } from './effect-ledger.ts';

/** Of each kind of event, this many of the latest wait for a client that runs no steps. */
const MOST_WAITING = 1024;

/** It carries confirmed events, so that they are read when and as often as any other. */
const Confirmation = /* @__PURE__ */ defineEvent<{ type: object; events: readonly unknown[] }>(
  'bolide: confirmed',
  {
    local: true,
  },
);

/** The latest moment that no correction can change, and the events that led there. */
export class ConfirmedState implements Confirmed {
  readonly #world: World;
  readonly #waiting = new Map<object, unknown[]>();
  #snapshot: Snapshot | undefined;

  constructor(world: World) {
    this.#world = world;
  }

  get tick(): number {
    return this.#snapshot?.tick ?? 0;
  }

  resource<T extends object>(resource: Resource<T>): Readonly<T> {
    if (!this.#snapshot || resource.local) return this.#world.resource(resource);
    return freezeDeeply(this.#snapshot.resources.get(resource) as T | undefined) ?? resource.initial;
  }

  events<T>(type: EventType<T>): readonly T[] {
    return this.#world
      .events(Confirmation)
      .flatMap((each) => (each.type === type ? (each.events as T[]) : []));
  }

  /** Moves on to a later moment, past these effects. */
  advance(snapshot: Snapshot, effects: readonly Effect[]): void {
    this.#snapshot = snapshot;
    for (const { kind, detail } of effects) {
      const events = this.#waiting.get(kind) ?? [];
      if (events.push(detail) > MOST_WAITING) events.shift();
      this.#waiting.set(kind, events);
    }
  }

  /** Hands the events to the next frame and the next step. */
  publish(): void {
    for (const [type, events] of this.#waiting) this.#world.emit(Confirmation, { type, events });
    this.#waiting.clear();
  }
}
