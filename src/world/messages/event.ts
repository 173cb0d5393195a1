import { checkName } from '../components/schema.ts';
import { optionsOfDefinition } from '../definitions.ts';
import type { EffectFilter, Phase } from '../phase.ts';
import { describe } from '../plain-data.ts';
import type { SharingOptions } from '../resource.ts';
import { Row } from '../rows/row.ts';

declare const payload: unique symbol;

/** A kind of event, whose payload is a `T`. */
export interface EventType<T> {
  readonly name: string;
  /** Whether it belongs to this screen alone. */
  readonly local: boolean;
  readonly [payload]?: T;
}

/**
 * Defines a kind of event. Its payload is plain data, which is saved with the game until it has been read.
 *
 * @example
 * ```ts
 * import { createRuntime, defineEvent } from 'bolide';
 *
 * const Scored = defineEvent<{ points: number }>('Scored');
 *
 * const { world, ticker } = await createRuntime();
 * ticker.add({ name: 'cheer', frame: () => world.events(Scored).forEach(({ points }) => console.log(points)) });
 * world.emit(Scored, { points: 50 });
 * ```
 */
export function defineEvent<T>(name: string, { local }?: SharingOptions): EventType<T>;
export function defineEvent<T>(name: string, options: SharingOptions = {}): EventType<T> {
  checkName(name, 'an event');
  const { local = false } = options;
  const type = { name, local };
  optionsOfDefinition.set(type, options);
  return type;
}

const NO_EVENTS: readonly never[] = Object.freeze([]);

/** Frames forget events after this many steps without a frame, so that a headless run does not pile them up. */
const STEPS_KEPT_FOR_FRAMES = 600;

/** Events gathered on an open page while readers see the last sealed one. */
class Pages {
  open: unknown[] = [];
  sealed: readonly unknown[] = NO_EVENTS;

  seal(): void {
    this.sealed = this.open.length > 0 ? this.open : NO_EVENTS;
    if (this.open.length > 0) this.open = [];
  }
}

export interface EventList {
  readonly name: string;
  readonly forSteps: Pages;
  readonly forFrames: Pages;
  /** Undefined while the list is known only from a save. */
  type?: EventType<unknown>;
}

const sealForSteps = (list: EventList): void => list.forSteps.seal();
const sealForFrames = (list: EventList): void => list.forFrames.seal();

/** It is apart from `emit`, because a closure there would allocate at every call. */
function offerToFrames(effects: EffectFilter, list: EventList, type: object, event: unknown): void {
  effects.offer(type, event, () => list.forFrames.open.push(event));
}

/** An event is read a step later, so a row in it, or in one of its properties, is replaced by its present values. */
function withoutRows(event: unknown): unknown {
  if (typeof event !== 'object' || event === null || Array.isArray(event)) return event;
  if (event instanceof Row) return { ...event };
  let copy = event as Record<string, unknown>;
  for (const key in event) {
    const value = (event as Record<string, unknown>)[key];
    if (typeof value === 'object' && value instanceof Row) copy = { ...copy, [key]: { ...value } };
  }
  return copy;
}

/** A world's event lists. */
export class Events {
  readonly lists: EventList[] = [];
  readonly #byName = new Map<string, EventList>();
  readonly #phase: Phase;
  #stepsSinceFrame = 0;

  constructor(phase: Phase) {
    this.#phase = phase;
  }

  emit<T>(type: EventType<T>, given: T): void {
    const event = withoutRows(given);
    const list = this.#listOf(type);
    list.forSteps.open.push(event);
    const { effects, isRerunning } = this.#phase;
    if (effects) offerToFrames(effects, list, type, event);
    else if (!isRerunning) list.forFrames.open.push(event);
  }

  read<T>(type: EventType<T>): readonly T[] {
    const { forSteps, forFrames } = this.#listOf(type);
    const { kind } = this.#phase;
    return (
      kind === 'idle' ? [...forSteps.open] : kind === 'step' ? forSteps.sealed : forFrames.sealed
    ) as T[];
  }

  named(name: string): EventList {
    let list = this.#byName.get(name);
    if (!list) {
      list = { name, forSteps: new Pages(), forFrames: new Pages() };
      this.lists.push(list);
      this.#byName.set(name, list);
    }
    return list;
  }

  beginStep(): void {
    if (!this.#phase.isRerunning && ++this.#stepsSinceFrame > STEPS_KEPT_FOR_FRAMES) this.beginFrame();
    this.lists.forEach(sealForSteps);
  }

  beginFrame(): void {
    this.#stepsSinceFrame = 0;
    this.lists.forEach(sealForFrames);
  }

  #listOf(type: EventType<unknown>): EventList {
    if (typeof type?.local !== 'boolean') {
      throw new TypeError(`Expected a kind of event, but got ${describe(type)}; make one with defineEvent.`);
    }
    const list = this.named(type.name);
    list.type ??= type;
    if (list.type !== type) {
      throw new Error(`Two events are named ${describe(type.name)}; rename one, or define it only once.`);
    }
    return list;
  }
}
