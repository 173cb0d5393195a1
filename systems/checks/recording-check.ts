import {
  equalsPlain,
  type Snapshot,
  type Store,
  takeSnapshot,
  unchangedCopy,
  type WorldState,
} from '../../src/for-plugins.ts';
import type { World } from '../../src/index.ts';
import { entityLabel } from '../../src/plugin-kit/index.ts';
import type { Warnings } from './warnings.ts';

/**
 * Names a change to the simulation between two steps while a replay is being recorded. A replay holds only commands,
 * so it would lack that change. The world is compared with a snapshot from the end of the last step.
 */
export class RecordingCheck {
  readonly #world: World;
  readonly #state: WorldState;
  readonly #warnings: Warnings;
  readonly #isRecording: () => boolean;
  #afterStep: Snapshot | undefined;

  constructor(world: World, state: WorldState, warnings: Warnings, isRecording: () => boolean) {
    this.#world = world;
    this.#state = state;
    this.#warnings = warnings;
    this.#isRecording = isRecording;
  }

  afterStep(): void {
    const spare = this.#afterStep;
    this.#afterStep = undefined;
    try {
      if (this.#isRecording()) this.#afterStep = takeSnapshot(this.#state, spare);
    } catch {
      // A resource or event is not plain data. The recorder reports that itself.
    }
  }

  /** The world has been replaced, or a new recording will start from it as it is. */
  forget(): void {
    this.#afterStep = undefined;
  }

  /** Call it outside a step, when the game's code has run. */
  compare(): void {
    const change = this.#afterStep && this.#isRecording() && this.#findChange(this.#afterStep);
    if (!change) return;
    this.forget();
    this.#warnings.warn(
      `recording ${this.#warnings.culprit}`,
      `${change} outside a step while a replay is being recorded, so the replay will go another way; send a command ` +
        'with game.send, and make the change in a step. What is only seen belongs on a Local entity.',
    );
  }

  #findChange(before: Snapshot): string | undefined {
    const { storage, random, resources, events } = this.#state;
    let change: string | undefined;
    storage.allocator.alive.forEachDifference(before.alive, (slot) => {
      change ??= before.alive.has(slot)
        ? `The entity in slot ${slot} was despawned`
        : `${this.#entityAt(slot)} was spawned`;
    });
    for (const store of storage.stores)
      if (!store.component.cosmetic) change ??= this.#findInStore(store, before);
    if (change) return change;
    if (random.words.some((word, index) => word !== before.random[index])) return 'world.random was used';
    for (const [resource, value] of resources.values) {
      if (resource.local || equalsPlain(value, before.resources.get(resource) ?? resource.initial)) continue;
      return `The resource ${resource.name} was changed`;
    }
    const list = events.lists.find(
      ({ name, type, forSteps }) =>
        !type?.local && forSteps.open.length > (before.events.get(name)?.length ?? 0),
    );
    return list && `The event ${list.name} was emitted`;
  }

  #findInStore(store: Store, before: Snapshot): string | undefined {
    const { members, columns, schema } = store;
    const saved = before.stores.get(store);
    if (saved ? unchangedCopy(store) === saved : members.size === 0) return undefined;
    const now = members.shared();
    const slots = now.list();
    const gained = slots.find((slot) => !saved?.members.has(slot));
    if (gained) return `${this.#entityAt(gained)} gained ${schema.name}`;
    if (!saved) return undefined;
    const lost = now.size < saved.members.size && saved.members.list().find((slot) => !now.has(slot));
    if (lost) return `${this.#entityAt(lost)} lost ${schema.name}`;
    for (const { name, index } of schema.fields) {
      const slot = slots.find(
        (each) => !Object.is(columns[index][each], saved.columns[index][each - saved.start]),
      );
      if (slot) return `${this.#entityAt(slot)} had its ${schema.name}.${name} changed`;
    }
    return undefined;
  }

  #entityAt(slot: number): string {
    return `Entity ${entityLabel(this.#world, this.#world.entityAt(slot))}`;
  }
}
