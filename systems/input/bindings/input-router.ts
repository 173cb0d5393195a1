import type { ActionKinds } from '../actions/action-state.ts';
import { type InputSource, isSource } from '../sources.ts';
import { ActionMapper, type TouchBindings } from './action-mapper.ts';
import { type AllBindings, menuKinds } from './bindings.ts';
import { PRESS_AT } from './button-buffer.ts';

/** Keys, the pointer and touch controls have no seat: they reach whoever is bound to them. */
const NO_SEAT = -1;

/** Knows how far every source is pushed, and passes changes on to the players, the menu or a capture. */
export class InputRouter {
  readonly players: readonly ActionMapper[];
  readonly menu: ActionMapper;
  /** While set, it receives the next source that is pressed, and no action does. */
  onCapture: ((source: InputSource) => void) | undefined;
  /** Hears each press that no capture takes. If it returns true, no action sees that source until it is released. */
  onPress: ((source: string) => boolean) | undefined;
  /** False while time stands still, when presses are not buffered for a step. */
  readonly isPlaying: () => boolean;
  /** By source and then by seat. What is at rest is left out. */
  readonly #pushed = new Map<string, Map<number, number>>();
  /** Sources that a capture or `onPress` has taken, which are ignored until they are released. */
  readonly #muted = new Set<string>();
  #bindings: AllBindings;
  #enabled = true;

  constructor(
    kinds: ActionKinds,
    bindings: AllBindings,
    touch: { player: TouchBindings; menu: TouchBindings },
    isPlaying: () => boolean,
  ) {
    this.players = bindings.players.map(
      (_, player) => new ActionMapper(kinds, player ? undefined : touch.player),
    );
    this.menu = new ActionMapper(menuKinds(bindings.menu), touch.menu);
    this.isPlaying = isPlaying;
    this.#bindings = bindings;
    this.bindings = bindings;
  }

  get bindings(): AllBindings {
    return this.#bindings;
  }

  set bindings(bindings: AllBindings) {
    this.#bindings = bindings;
    for (const [player, mapper] of this.players.entries()) mapper.bind(bindings.players[player]);
    this.menu.bind(bindings.menu as never);
    this.#update();
  }

  get enabled(): boolean {
    return this.#enabled;
  }

  set enabled(enabled: boolean) {
    if (enabled === this.#enabled) return;
    this.#enabled = enabled;
    this.#update();
  }

  /** Whether a capture has this source, so that not even a focused element gets it. */
  captures(source: string): boolean {
    return this.onCapture !== undefined || this.#muted.has(source);
  }

  /** Whether the game takes this source now, so that the browser should not. */
  wants(source: string): boolean {
    if (this.captures(source) || this.menu.uses(source)) return true;
    return this.#enabled && this.players.some((mapper) => mapper.uses(source));
  }

  /** How far a source is pushed on any gamepad, even if it has been taken. */
  pushOf(source: string): number {
    return Math.max(0, ...(this.#pushed.get(source)?.values() ?? []));
  }

  /** Returns whether the value has changed. */
  report(source: string, value: number, seat: number = NO_SEAT): boolean {
    const seats = this.#pushed.get(source) ?? new Map<number, number>();
    const before = seats.get(seat) ?? 0;
    if (value === before) return false;
    this.#pushed.set(source, seats);
    if (value > 0) seats.set(seat, value);
    else seats.delete(seat);

    const isPress = before < PRESS_AT && value >= PRESS_AT;
    if (seats.size === 0) this.#muted.delete(source);
    else if (this.onCapture && isSource(source)) {
      this.#muted.add(source);
      if (isPress) this.onCapture(source);
    } else if (isPress && this.onPress?.(source)) this.#muted.add(source);
    this.#update();
    return true;
  }

  #update(): void {
    const isPlaying = this.isPlaying();
    const isAlone = this.players.length === 1;
    for (const [player, mapper] of this.players.entries()) {
      mapper.update(
        (source) => (this.#enabled ? this.#value(source, isAlone ? undefined : player) : 0),
        isPlaying,
      );
    }
    this.menu.update((source) => this.#value(source), false);
  }

  /** Without a seat, any gamepad counts. */
  #value(source: string, seat?: number): number {
    const seats = this.#pushed.get(source);
    if (!seats || this.#muted.has(source)) return 0;
    return seat === undefined ? this.pushOf(source) : (seats.get(seat) ?? seats.get(NO_SEAT) ?? 0);
  }
}
