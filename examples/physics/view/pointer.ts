import type { Command, Vector } from 'bolide';
import type { RenderApi } from 'bolide/render';
import { Grab, Pull, Release } from '../sim/index.ts';

/** Turns dragging on a canvas into commands. */
export function listenToPointer(render: RenderApi, send: (command: Command) => void): void {
  const { canvas } = render;
  const inWorld = (event: PointerEvent): Vector => render.toWorld(render.fromClient(event));
  canvas.addEventListener('pointerdown', (event) => {
    if (!event.isPrimary || event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    send(Grab(inWorld(event)));
  });
  canvas.addEventListener('pointermove', (event) => {
    if (event.isPrimary && canvas.hasPointerCapture(event.pointerId)) send(Pull(inWorld(event)));
  });
  canvas.addEventListener('lostpointercapture', ({ isPrimary }) => {
    if (isPrimary) send(Release());
  });
}
