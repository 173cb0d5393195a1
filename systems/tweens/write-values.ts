import type { Component, Entity, Fields, World } from '../../src/index.ts';
import type { Tween } from './tween-components.ts';

const mix = (from: number, to: number, amount: number): number =>
  amount === 1 ? to : from + (to - from) * amount;

function mixColors(from: number, to: number, amount: number): number {
  // NO_COLOR has no channels to start from or reach.
  if (from < 0 || to < 0) return amount > 0 ? to : from;
  let color = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    const channel = Math.round(mix((from >> shift) & 255, (to >> shift) & 255, amount));
    color |= Math.min(255, Math.max(0, channel)) << shift;
  }
  return color;
}

/**
 * Sets a tween's fields to `amount` of the way. It goes through `world.set`: taking the writable columns would
 * make drawing and physics search every entity for changes from then on.
 */
export function writeValues(
  world: World,
  entity: Entity,
  target: Component<Fields>,
  tween: Tween,
  amount: number,
): void {
  const values: Record<string, number> = {};
  for (const field in tween.to) {
    const value = (tween.color ? mixColors : mix)(tween.from[field], tween.to[field], amount);
    const type = target.fields[field];
    values[field] = type === 'f32' || type === 'f64' ? value : Math.round(value);
  }
  try {
    world.set(entity, target(values as never));
  } catch (error) {
    // An overshoot that the field refuses, such as a radius below 0, waits at the end instead.
    if (amount >= 0 && amount <= 1) throw error;
    writeValues(world, entity, target, tween, amount < 0 ? 0 : 1);
  }
}
