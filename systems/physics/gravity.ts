import { asBuiltIn } from '../../src/for-plugins.ts';
import { defineResource, magnitude, type Vector } from '../../src/index.ts';
import type { WorldDefinition } from './engine/engine.ts';

/** The pull on every dynamic body, in pixels a second squared. A change takes effect on the next step. */
export const Gravity = asBuiltIn(defineResource('Gravity', { x: 0, y: 0 }));

/** In metres a second. */
const MAX_SPEED = 400;

/**
 * Bodies bounce unless they meet slower than gravity makes them in this many seconds. So a ball comes to rest
 * on the ground, while in space the slowest of rocks still rebound.
 */
const SETTLING_TIME = 0.05;

/** What an engine world needs to know, for a gravity in pixels. Throws if that is no finite vector. */
export function worldDefinition(pixels: Vector, pixelsPerMeter: number): WorldDefinition {
  if (!Number.isFinite(pixels?.x) || !Number.isFinite(pixels.y) || magnitude(pixels) > 1e9) {
    throw new RangeError(
      `Gravity is (${pixels?.x}, ${pixels?.y}); give { x, y } in pixels a second squared, up to 1e9.`,
    );
  }
  const gravity = { x: pixels.x / pixelsPerMeter, y: pixels.y / pixelsPerMeter };
  return { gravity, bounceThreshold: magnitude(gravity) * SETTLING_TIME, maxSpeed: MAX_SPEED };
}
