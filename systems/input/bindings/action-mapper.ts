import type { Vector } from '../../../src/index.ts';
import {
  type ActionKinds,
  type LiveButton,
  type LiveState,
  type LiveValues,
  restingState,
} from '../actions/action-state.ts';
import type { AxisBinding, Bindings } from './bindings.ts';
import { ButtonBuffer } from './button-buffer.ts';

/** An axis is rounded to this many steps in each direction, so that a stick's noise sends no commands. */
const AXIS_STEPS = 64;
const ORIGIN: Vector = { x: 0, y: 0 };

/** The sources of the touch controls, by action name. The negative half of an axis has a minus before its name. */
export type TouchBindings = ReadonlyMap<string, readonly string[]>;

const axisOf = (negative: number, positive: number): number =>
  (Math.round(positive * AXIS_STEPS) - Math.round(negative * AXIS_STEPS)) / AXIS_STEPS;

/** Turns sources into the actions of one player, or of the menu. */
export class ActionMapper {
  /** The actions as of this frame. */
  readonly state: LiveState;
  readonly #kinds: ActionKinds;
  readonly #extra: TouchBindings;
  readonly #buffers: Record<string, ButtonBuffer> = {};
  readonly #values: LiveValues = {};
  #sources = new Map<string, readonly string[]>();

  constructor(kinds: ActionKinds, extra: TouchBindings = new Map()) {
    this.state = restingState(kinds);
    this.#kinds = kinds;
    this.#extra = extra;
    for (const name in kinds) {
      this.#buffers[name] = new ButtonBuffer();
      if (kinds[name] === 'axis') this.#buffers[`-${name}`] = new ButtonBuffer();
    }
  }

  bind(bindings: Bindings<ActionKinds>): void {
    this.#sources = new Map(this.#extra);
    const add = (name: string, sources: readonly string[]): unknown =>
      this.#sources.set(name, [...sources, ...(this.#extra.get(name) ?? [])]);
    for (const [name, binding] of Object.entries(bindings)) {
      if (Array.isArray(binding)) add(name, binding);
      else {
        add(name, (binding as AxisBinding).positive);
        add(`-${name}`, (binding as AxisBinding).negative);
      }
    }
  }

  uses(source: string): boolean {
    return [...this.#sources.values()].some((sources) => sources.includes(source));
  }

  /** Reads the sources again, after one has changed. */
  update(valueOfSource: (source: string) => number, isPlaying: boolean): void {
    for (const name in this.#buffers) {
      const sources = this.#sources.get(name) ?? [];
      this.#buffers[name].set(Math.max(0, ...sources.map(valueOfSource)), isPlaying);
    }
  }

  /** The values for the next step. The object is reused. */
  sampleStep(pointer: Vector | undefined): LiveValues {
    const buffers = this.#buffers;
    for (const name in this.#kinds) {
      const kind = this.#kinds[name];
      if (kind === 'button') this.#values[name] = buffers[name].sampleButton();
      else if (kind === 'point') this.#values[name] = this.#point(name, pointer);
      else this.#values[name] = axisOf(buffers[`-${name}`].sampleAxis(), buffers[name].sampleAxis());
    }
    return this.#values;
  }

  sampleFrame(pointer: Vector | undefined): void {
    const buffers = this.#buffers;
    for (const name in this.#kinds) {
      const kind = this.#kinds[name];
      if (kind === 'button') buffers[name].sampleFrame(this.state[name] as LiveButton);
      else if (kind === 'point') this.state[name] = this.#point(name, pointer);
      else this.state[name] = axisOf(buffers[`-${name}`].value, buffers[name].value);
    }
  }

  #point(name: string, pointer: Vector | undefined): Vector {
    return (this.#sources.get(name)?.length && pointer) || ORIGIN;
  }
}
