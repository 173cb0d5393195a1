import {
  LocalPointerEvent,
  Pickable,
  type PointerAction,
  PointerCommand,
  Position,
} from '../../components/index.ts';
import { Local, NO_ENTITY, type Query, type Runtime, type Vector } from '../../src/index.ts';
import type { PointerChange } from '../dom/index.ts';
import { ancestry } from '../hierarchy/index.ts';
import type { RenderApi } from '../render/index.ts';
import { ActionDispatcher, type Dispatch } from './action-dispatcher.ts';
import type { Picker, PointerHit } from './pick.ts';

/** In pixels, for a wheel that scrolls by lines. */
const LINE_HEIGHT = 16;

/** One mouse, finger or pen. The view and the simulation each get a complete sequence of actions of their own. */
export class TrackedPointer {
  change: PointerChange;
  screen: Vector = { x: 0, y: 0 };
  hit: PointerHit | undefined;
  readonly #game: Runtime;
  readonly #render: RenderApi;
  readonly #picker: Picker;
  readonly #pickable: Query;
  readonly #view: ActionDispatcher;
  readonly #simulation: ActionDispatcher;
  /** The camera of the last hit or, during a drag, of the press. */
  #camera = NO_ENTITY;

  constructor(game: Runtime, render: RenderApi, picker: Picker, change: PointerChange, player: number) {
    this.change = change;
    this.#game = game;
    this.#render = render;
    this.#picker = picker;
    this.#pickable = game.world.query(Pickable, Position);
    this.#view = new ActionDispatcher(this.#dispatch((action) => game.world.emit(LocalPointerEvent, action)));
    this.#simulation = new ActionDispatcher(
      this.#dispatch((action) => game.send(PointerCommand(action), player)),
    );
  }

  /** Whether the pointer is over the picture, and not over the canvas's border or bars. */
  get isOnPicture(): boolean {
    return this.change.isOnSurface && this.#render.renderer.screen.contains(this.screen.x, this.screen.y);
  }

  receive(change: PointerChange): void {
    const { type, event } = change;
    const before = this.change;
    const hasMoved = event.clientX !== before.event.clientX || event.clientY !== before.event.clientY;
    const dispatchers = [this.#view, this.#simulation];
    this.change = change;
    if (type === 'cancel') for (const dispatcher of dispatchers) dispatcher.cancel();
    this.updateHover(before !== change && before.buttons !== 0);
    for (const dispatcher of dispatchers) {
      if (type === 'down') dispatcher.down(event.button);
      else if (type === 'up') dispatcher.up(event.button);
      else if (type === 'wheel') dispatcher.wheel();
      else if (hasMoved && (dispatcher === this.#view || !this.#isPaused)) dispatcher.move();
    }
  }

  /** Finds what is under the pointer now. The canvas, a camera or an entity may have moved under it. */
  updateHover(isDragging: boolean = this.change.buttons !== 0): void {
    const { world } = this.#game;
    const screen = this.#render.fromClient(this.change.event);
    const isShown = Number.isFinite(screen.x + screen.y);
    if (isShown) this.screen = screen;
    this.hit = isShown && this.isOnPicture ? this.#picker.pick(screen, this.#pickable.slots) : undefined;
    if (this.hit && !isDragging) this.#camera = this.hit.camera;
    const path = ancestry(world, this.hit?.entity ?? NO_ENTITY).filter((each) => world.has(each, Pickable));
    this.#view.hover(path.filter((entity) => world.has(entity, Local)));
    // Commands would pile up during a pause, and all arrive at its end.
    this.#simulation.hover(this.#isPaused ? [] : path.filter((entity) => !world.has(entity, Local)));
  }

  get #isPaused(): boolean {
    return this.#game.ticker.paused || this.#game.ticker.speed === 0;
  }

  #dispatch(deliver: (action: PointerAction) => void): Dispatch {
    return (type, entity, target, button) => {
      if (!this.#game.world.isAlive(entity)) return;
      const { hit } = this;
      const isHit = hit?.entity === entity && hit.camera === this.#camera;
      const { point, local } = isHit ? hit : this.#picker.locate(entity, this.screen, this.#camera);
      const { id, device, event } = this.change;
      const { deltaX, deltaY, deltaMode } = event as WheelEvent;
      const unit = [1, LINE_HEIGHT, this.#render.renderer.screen.height][deltaMode];
      deliver({
        type,
        entity,
        target,
        pointer: id,
        device,
        button,
        x: point.x,
        y: point.y,
        localX: local.x,
        localY: local.y,
        deltaX: type === 'wheel' ? deltaX * unit : 0,
        deltaY: type === 'wheel' ? deltaY * unit : 0,
        shift: event.shiftKey,
        ctrl: event.ctrlKey,
        alt: event.altKey,
        meta: event.metaKey,
      });
    };
  }
}
