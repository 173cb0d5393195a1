import { CanvasSource, Rectangle, Texture } from 'pixi.js';
import type { Look } from './drifters.ts';
import { paintSheet } from './sheet.ts';

/** The frames of `paintSheet`, as Pixi textures. */
export function paintAtlas(look: Look): Texture[] {
  const { canvas, size, lefts } = paintSheet(look);
  const source = new CanvasSource({ resource: canvas });
  return lefts.map((left) => new Texture({ source, frame: new Rectangle(left, 0, size, size) }));
}
