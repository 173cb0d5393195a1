import type { Graphics } from 'pixi.js';
import type { PhysicsApi } from '../physics/index.ts';
import { OVERLAY_COLORS } from './colors.ts';

const DOT_SIZE = 4;
const NORMAL_LENGTH = 8;

/** Draws a dot wherever solid shapes touch, with a short line along the normal. */
export function drawContacts(graphics: Graphics, physics: PhysicsApi): void {
  const color = OVERLAY_COLORS.contact;
  for (const { point, normal } of physics.contactPoints()) {
    const { x, y } = point;
    graphics.rect(x - DOT_SIZE / 2, y - DOT_SIZE / 2, DOT_SIZE, DOT_SIZE).fill(color);
    graphics.moveTo(x, y).lineTo(x + normal.x * NORMAL_LENGTH, y + normal.y * NORMAL_LENGTH);
    graphics.stroke({ color, pixelLine: true });
  }
}
