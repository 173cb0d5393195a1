// What the panel does on the picture. Only this part needs Pixi.

export { canvasTools } from './canvas-tools.ts';
export { overlayOf } from './overlay.ts';
