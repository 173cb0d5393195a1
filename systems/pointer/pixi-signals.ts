import type {
  EventBoundary,
  FederatedEvent,
  FederatedPointerEvent,
  FederatedWheelEvent,
  Renderer,
} from 'pixi.js';
import type { PointerAction } from '../../components/index.ts';
import type { Vector } from '../../src/index.ts';

/** What a pointer has done, before any entity is known. */
export interface Signal {
  readonly type: 'down' | 'up' | 'move' | 'leave' | 'wheel' | 'cancel';
  readonly screen: Vector;
  /** False beyond the canvas, and where another element covers it. */
  readonly isOnCanvas: boolean;
  readonly details: Pick<
    PointerAction,
    'pointer' | 'device' | 'button' | 'deltaX' | 'deltaY' | 'shift' | 'ctrl' | 'alt' | 'meta'
  >;
}

type Listener = (event: FederatedEvent) => void;

const TYPES: Record<string, Signal['type']> = {
  pointerdown: 'down',
  pointerup: 'up',
  pointerupoutside: 'up',
  pointerover: 'move',
  pointermove: 'move',
  pointerout: 'leave',
  wheel: 'wheel',
};

/** The bit in `buttons` of each `button`. */
const BUTTON_BITS = [1, 4, 2, 8, 16, 32];
const MOUSE = -1;
const LINE_HEIGHT = 16;

// Pixi cannot take a mapping back, and a host application's boundary outlives the games mounted in it.
const listenersOf = new WeakMap<EventBoundary, Set<Listener>>();

function listeners(boundary: EventBoundary): Set<Listener> {
  const known = listenersOf.get(boundary);
  if (known) return known;
  const all = new Set<Listener>();
  for (const type of Object.keys(TYPES)) {
    boundary.addEventMapping(type, (event) => {
      for (const listener of all) listener(event);
    });
  }
  listenersOf.set(boundary, all);
  return all;
}

/** Hands on what Pixi's event system reports of the canvas. Returns a function that stops it. */
export function listenToPixi(renderer: Renderer, receive: (signal: Signal) => void): () => void {
  const listener: Listener = (federated) => {
    const event = federated as FederatedPointerEvent & FederatedWheelEvent;
    const native = event.nativeEvent as Event;
    // Pixi's own ticker repeats the last move, aimed at the document.
    if (native.target === document) return;
    let type = TYPES[event.type];
    // While one button is held, a browser reports the others as moves.
    if (event.type === 'pointermove' && event.button >= 0 && native.isTrusted) {
      type = event.buttons & BUTTON_BITS[event.button] ? 'down' : 'up';
    }
    const isWheel = type === 'wheel';
    const unit = [1, LINE_HEIGHT, renderer.screen.height][event.deltaMode];
    const { x, y } = event.global;
    const device = event.pointerType === 'touch' || event.pointerType === 'pen' ? event.pointerType : 'mouse';
    receive({
      type,
      screen: { x, y },
      isOnCanvas:
        type !== 'leave' && native.composedPath()[0] === renderer.canvas && renderer.screen.contains(x, y),
      details: {
        // A wheel has no id, and browsers number the mouse differently.
        pointer: device === 'mouse' ? MOUSE : event.pointerId,
        device,
        button: type === 'down' || type === 'up' ? event.button : -1,
        deltaX: isWheel ? event.deltaX * unit : 0,
        deltaY: isWheel ? event.deltaY * unit : 0,
        shift: event.shiftKey,
        ctrl: event.ctrlKey,
        alt: event.altKey,
        meta: event.metaKey,
      },
    });
  };
  const all = listeners(renderer.events.rootBoundary);
  all.add(listener);
  return () => all.delete(listener);
}
