import type { ShapeDefinition } from '../engine/engine.ts';
import type { b2Filter } from './vendor/box2d.js';

/**
 * Gives a filter a shape's layer and mask. Queries skip a shape with no bit in either, so an empty
 * one gets a bit above the game's 32, which no other shape matches.
 */
export function setFilter(filter: b2Filter, { layer, mask }: ShapeDefinition): void {
  if (layer === 0) filter.setCategoryBits64(String(0x1_0000_0000));
  else filter.categoryBits = layer;
  if (mask === 0) filter.setMaskBits64(String(0x2_0000_0000));
  else filter.maskBits = mask;
}
