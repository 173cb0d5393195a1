import { LocalPointerEvent, Pickable, type PointerAction, PointerCommand } from '../../components/index.ts';
import { type Entity, Local, NO_ENTITY, type Runtime, type World } from '../../src/index.ts';
import { ancestry } from '../hierarchy/index.ts';
import { Gesture, type Line, type Tell } from './gesture.ts';
import type { Picker, PointerHit } from './pick.ts';
import type { Signal } from './pixi-signals.ts';

function lineFrom(world: World, entity: Entity): Line {
  return ancestry(world, entity).filter((each) => world.has(each, Pickable));
}

/** One mouse, finger or pen. The view and the simulation each get a story that is whole without the other's. */
export class TrackedPointer {
  signal: Signal;
  hit: PointerHit | undefined;
  /** The buttons that went down on the canvas and are still held. */
  readonly buttons = new Set<number>();
  readonly #game: Runtime;
  readonly #picker: Picker;
  readonly #view: Gesture;
  readonly #simulation: Gesture;
  #camera = NO_ENTITY;

  constructor(game: Runtime, picker: Picker, signal: Signal, player: number) {
    this.#game = game;
    this.#picker = picker;
    this.signal = signal;
    this.#view = new Gesture(this.#teller((action) => game.world.emit(LocalPointerEvent, action)));
    this.#simulation = new Gesture(this.#teller((action) => game.send(PointerCommand(action), player)));
  }

  receive(signal: Signal): void {
    const { type, screen, details } = signal;
    const hasMoved = screen.x !== this.signal.screen.x || screen.y !== this.signal.screen.y;
    this.signal = signal;
    if (type === 'cancel') {
      this.#view.cancel();
      this.#simulation.cancel();
      this.buttons.clear();
    }
    this.look();
    if (type === 'down' && signal.isOnCanvas) this.buttons.add(details.button);
    if (type === 'up') this.buttons.delete(details.button);
    for (const gesture of [this.#view, this.#simulation]) {
      if (type === 'down') gesture.down(details.button);
      else if (type === 'up') gesture.up(details.button);
      else if (type === 'wheel') gesture.wheel();
      else if (hasMoved && (gesture === this.#view || !this.#isPaused)) gesture.move();
    }
  }

  /** Finds what is under the pointer now. */
  look(): void {
    const { world } = this.#game;
    this.hit = this.signal.isOnCanvas ? this.#picker.pick(this.signal.screen) : undefined;
    if (this.hit) this.#camera = this.hit.camera;
    const line = lineFrom(world, this.hit?.entity ?? NO_ENTITY);
    this.#view.hover(line.filter((entity) => world.has(entity, Local)));
    // Commands would pile up during a pause, and all strike at its end.
    this.#simulation.hover(this.#isPaused ? [] : line.filter((entity) => !world.has(entity, Local)));
  }

  get #isPaused(): boolean {
    return this.#game.ticker.paused || this.#game.ticker.speed === 0;
  }

  #teller(deliver: (action: PointerAction) => void): Tell {
    return (type, entity, target, button) => {
      if (!this.#game.world.isAlive(entity)) return;
      const { screen, details } = this.signal;
      const { point, local } =
        this.hit?.entity === entity ? this.hit : this.#picker.locate(entity, screen, this.#camera);
      const scroll = type === 'wheel' ? {} : { deltaX: 0, deltaY: 0 };
      const place = { x: point.x, y: point.y, localX: local.x, localY: local.y };
      deliver({ ...details, ...scroll, ...place, type, entity, target, button });
    };
  }
}
