import { type Entity, Local, type Query, type Runtime } from '../../../src/index.ts';
import { type ChangeTracker, trackChanges } from '../../../src/plugin-kit/index.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import type { Snapshot } from '../protocol/messages.ts';
import { ComponentTracker } from './component-tracker.ts';
import { packHeld } from './held-actions.ts';
import { ResourceTracker } from './resource-tracker.ts';

/**
 * Makes the snapshots of a server's game: one chain of deltas for all its clients. Use it between steps, from
 * outside the game or in a command filter, and never in a system.
 */
export class Replicator {
  /** Stops watching the game. */
  readonly stop: () => void;
  readonly #game: Runtime;
  readonly #protocol: Protocol;
  readonly #shared: Query | undefined;
  readonly #components: readonly ComponentTracker[];
  readonly #membership: ChangeTracker;
  readonly #resources: readonly ResourceTracker[];
  /** The entities that clients hold, by slot. */
  readonly #known = new Map<number, Entity>();
  #events: [number, unknown][] = [];
  /** For each kind of event, how many of those that wait for the next step are gathered already. */
  readonly #gathered: number[];
  #tick = 0;

  constructor(game: Runtime, protocol: Protocol) {
    const { world } = game;
    const marked = protocol.components.map(({ component }) => component);
    this.#game = game;
    this.#protocol = protocol;
    this.#shared = marked.length > 0 ? world.query({ any: marked, none: [Local] }) : undefined;
    this.#membership = trackChanges(world, this.#shared ? [this.#shared] : []);
    this.#components = protocol.components.map((entry) => new ComponentTracker(world, entry));
    this.#resources = protocol.resources.map((resource) => {
      const set = protocol.actions.find((each) => each.resource === resource);
      return new ResourceTracker(() =>
        set ? packHeld(set, world.resource(set.resource)) : world.resource(resource),
      );
    });
    this.#gathered = protocol.events.map(() => 0);
    // Before anything is installed, since it throws for a resource that cannot be sent.
    this.delta();

    const stopGathering = game.intercept(
      (commands) => {
        this.#gatherEvents();
        return commands;
      },
      { last: true },
    );
    const stopCounting = game.ticker.add({ name: 'replicator', step: () => void this.#gathered.fill(0) });
    this.stop = () => {
      stopGathering();
      stopCounting();
    };
  }

  /** What has changed since the last delta. Every client must get every one, in order. */
  delta(): Snapshot {
    this.#gatherEvents();
    const events = this.#events;
    this.#events = [];
    this.#tick = this.#game.tick;
    const { despawned, spawned } = this.#findSpawns();
    const components = this.#components.map((tracker) => tracker.delta());
    const resources = this.#resources.flatMap((tracker, index) => {
      const change = tracker.delta();
      return change ? [[index, ...change] as const] : [];
    });
    return [this.#tick, despawned, spawned, components, resources, events];
  }

  /** The whole state as of the last delta, for a client that joins: the next delta follows on from it. */
  full(): Snapshot {
    return [
      this.#tick,
      [],
      Array.from(this.#known.values(), Number),
      this.#components.map((tracker) => tracker.full()),
      this.#resources.map((tracker, index) => [index, tracker.full(), []]),
      [],
    ];
  }

  #gatherEvents(): void {
    for (const [index, type] of this.#protocol.events.entries()) {
      const waiting = this.#game.world.events(type);
      for (let at = this.#gathered[index]; at < waiting.length; at++) this.#events.push([index, waiting[at]]);
      this.#gathered[index] = waiting.length;
    }
  }

  #findSpawns(): { despawned: number[]; spawned: number[] } {
    const despawned: number[] = [];
    const spawned: number[] = [];
    for (const slot of this.#membership.take()) {
      const entity = this.#game.world.entityAt(slot);
      const shared = this.#shared?.has(entity) ? entity : undefined;
      if (shared === this.#known.get(slot)) continue;
      if (this.#known.delete(slot)) {
        for (const tracker of this.#components) tracker.forget(slot);
        despawned.push(slot);
      }
      if (shared) {
        this.#known.set(slot, shared);
        spawned.push(Number(shared));
      }
    }
    return { despawned, spawned };
  }
}
