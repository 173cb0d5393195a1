import { Position } from '../../../components/index.ts';
import { type Entity, NO_ENTITY, type World } from '../../../src/index.ts';
import { Picker } from '../../pointer/for-plugins.ts';
import type { RenderApi } from '../../render/index.ts';
import { element, type View } from '../element.ts';
import type { Selection } from '../entities/selection.ts';
import { Highlight } from './highlight.ts';

const PRESSES = ['pointerdown', 'mousedown', 'touchstart', 'click'] as const;

/** The outline of the chosen entity, and the button that says whether presses on the canvas pick or play. */
export interface CanvasTools extends View {
  readonly button: HTMLElement;
}

/** Lets a press on the canvas choose an entity, until `signal` aborts. The game does not hear of such a press. */
export function canvasTools(
  world: World,
  render: RenderApi,
  selection: Selection,
  signal: AbortSignal,
): CanvasTools {
  const picker = new Picker(world, render, {
    size: Number.POSITIVE_INFINITY,
    has: (entity: Entity) => world.has(entity, Position),
  });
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
    const { clientX, clientY, pointerId } = event as PointerEvent;
    const { left, top, width, height } = render.canvas.getBoundingClientRect();
    const { screen } = render.renderer;
    const hit = picker.pick({
      x: ((clientX - left) / width) * screen.width,
      y: ((clientY - top) / height) * screen.height,
    });
    picking.add(pointerId);
    camera = hit?.camera ?? NO_ENTITY;
    selection.choose(hit?.entity ?? NO_ENTITY);
  };
  const release = (event: PointerEvent): void => {
    if (picking.delete(event.pointerId)) event.stopImmediatePropagation();
  };
  for (const type of PRESSES) addEventListener(type, press, { signal, capture: true });
  for (const type of ['pointerup', 'pointercancel'] as const)
    addEventListener(type, release, { signal, capture: true });

  return { root: highlight.root, button, refresh: () => highlight.show(selection.entity, camera) };
}
