import { NO_ENTITY, type World } from '../../../src/index.ts';
import { pickDrawn } from '../../pointer/index.ts';
import type { RenderApi } from '../../render/index.ts';
import { element, type Widget } from '../element.ts';
import type { Selection } from '../entities/selection.ts';
import { Highlight } from './highlight.ts';

const PRESSES = ['pointerdown', 'mousedown', 'touchstart', 'click'] as const;

/** The outline of the chosen entity, and the button that says whether presses on the canvas pick or play. */
export interface CanvasTools extends Widget {
  readonly button: HTMLElement;
}

/** Lets a press on the canvas choose an entity, until `signal` aborts. The game does not hear of such a press. */
export function canvasTools(
  world: World,
  render: RenderApi,
  selection: Selection,
  signal: AbortSignal,
): CanvasTools {
  const highlight = new Highlight(world, render);
  const picking = new Set<number>();
  let camera = NO_ENTITY;

  const button = element(
    'button',
    { ariaPressed: 'true', title: 'Clicks on the game choose an entity' },
    'Pick',
  );
  button.onclick = () => (button.ariaPressed = String(button.ariaPressed !== 'true'));

  const press = (event: Event): void => {
    if (button.ariaPressed !== 'true' || event.composedPath()[0] !== render.canvas) return;
    event.stopImmediatePropagation();
    if (event.type !== 'pointerdown') return;
    const hit = pickDrawn(world, render, render.fromClient(event as PointerEvent));
    picking.add((event as PointerEvent).pointerId);
    camera = hit?.camera ?? NO_ENTITY;
    selection.choose(hit?.entity ?? NO_ENTITY);
  };
  const release = (event: PointerEvent): void => {
    if (picking.delete(event.pointerId)) event.stopImmediatePropagation();
  };
  // From the window, a closed shadow root would hide the canvas.
  const root = render.canvas.getRootNode();
  const outermost: EventTarget = root instanceof ShadowRoot ? root : window;
  for (const type of PRESSES) outermost.addEventListener(type, press, { signal, capture: true });
  for (const type of ['pointerup', 'pointercancel'] as const)
    addEventListener(type, release, { signal, capture: true });

  return { root: highlight.root, button, refresh: () => highlight.show(selection.entity, camera) };
}
