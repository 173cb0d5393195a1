import type { PointerAction } from '../../components/index.ts';
import type { Entity } from '../../src/index.ts';

/** The entity under a pointer and its pickable ancestors, innermost first. */
export type EntityPath = readonly Entity[];

/** Delivers one action to one entity. */
export type Dispatch = (type: PointerAction['type'], entity: Entity, target: Entity, button: number) => void;

/** Turns what one pointer does into actions, by remembering what it is over and what it has pressed. */
export class ActionDispatcher {
  readonly #dispatch: Dispatch;
  /** By button. */
  readonly #pressed = new Map<number, EntityPath>();
  #hovered: EntityPath = [];

  constructor(dispatch: Dispatch) {
    this.#dispatch = dispatch;
  }

  hover(path: EntityPath): void {
    const before = this.#hovered;
    this.#hovered = path;
    this.#bubble('out', before, -1, path);
    this.#bubble('over', path, -1, before);
  }

  /** A pressed entity receives every move, wherever it is, so that it can be dragged. */
  move(): void {
    let reached: EntityPath = [];
    for (const path of [...this.#pressed.values(), this.#hovered]) {
      this.#bubble('move', path, -1, reached);
      reached = reached.concat(path);
    }
  }

  wheel(): void {
    this.#bubble('wheel', this.#hovered, -1);
  }

  down(button: number): void {
    this.#pressed.set(button, this.#hovered);
    this.#bubble('down', this.#hovered, button);
  }

  up(button: number): void {
    const pressed = this.#pressed.get(button) ?? [];
    this.#pressed.delete(button);
    const hovered = new Set(this.#hovered);
    this.#bubble('up', this.#hovered, button);
    this.#bubble('upOutside', pressed, button, this.#hovered);
    this.#bubble(
      'click',
      pressed.filter((entity) => hovered.has(entity)),
      button,
    );
  }

  cancel(): void {
    for (const [button, path] of this.#pressed) this.#bubble('cancel', path, button);
    this.#pressed.clear();
  }

  #bubble(type: PointerAction['type'], path: EntityPath, button: number, except: EntityPath = []): void {
    if (path.length === 0) return;
    const skipped = new Set(except);
    for (const entity of path) if (!skipped.has(entity)) this.#dispatch(type, entity, path[0], button);
  }
}
