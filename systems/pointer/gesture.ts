import type { PointerAction } from '../../components/index.ts';
import type { Entity } from '../../src/index.ts';

/** The entity under a pointer and its pickable ancestors, innermost first. */
export type Line = readonly Entity[];

/** Tells one entity of one action. */
export type Tell = (type: PointerAction['type'], entity: Entity, target: Entity, button: number) => void;

/** Turns what one pointer does into actions, by remembering what it is over and what it has pressed. */
export class Gesture {
  readonly #tell: Tell;
  /** By button. */
  readonly #pressed = new Map<number, Line>();
  #hovered: Line = [];

  constructor(tell: Tell) {
    this.#tell = tell;
  }

  hover(line: Line): void {
    const before = this.#hovered;
    this.#hovered = line;
    this.#bubble('out', before, -1, line);
    this.#bubble('over', line, -1, before);
  }

  /** What is pressed hears of moves wherever they are, so that it can be dragged. */
  move(): void {
    let told: Line = [];
    for (const line of [...this.#pressed.values(), this.#hovered]) {
      this.#bubble('move', line, -1, told);
      told = told.concat(line);
    }
  }

  wheel(): void {
    this.#bubble('wheel', this.#hovered, -1);
  }

  down(button: number): void {
    // Its last release may never have been reported, as under a context menu.
    this.#bubble('cancel', this.#pressed.get(button) ?? [], button);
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
    for (const [button, line] of this.#pressed) this.#bubble('cancel', line, button);
    this.#pressed.clear();
  }

  #bubble(type: PointerAction['type'], line: Line, button: number, except: Line = []): void {
    if (line.length === 0) return;
    const skipped = new Set(except);
    for (const entity of line) if (!skipped.has(entity)) this.#tell(type, entity, line[0], button);
  }
}
