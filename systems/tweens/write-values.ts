import { Position, WrapArea } from '../../components/index.ts';
import { type Component, type Entity, type Fields, type World, wrapAngle } from '../../src/index.ts';
import { shortWay, wrapPoint } from '../wrap/index.ts';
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

function mixShortest(world: World, tween: Tween, field: string, amount: number): number {
  const [from, to] = [tween.from[field], tween.to[field]];
  if (amount === 0 || amount === 1) return mix(from, to, amount);
  if (tween.component === Position.name) {
    const area = world.resource(WrapArea);
    const value = from + shortWay(to - from, field === 'x' ? area.width : area.height) * amount;
    return wrapPoint(area, { x: value, y: value })[field as 'x' | 'y'];
  }
  const isAngle = field === 'angle' || !('angle' in tween.to);
  return isAngle ? wrapAngle(from + wrapAngle(to - from) * amount) : mix(from, to, amount);
}

/** Sets a tween's fields to `amount` of the way. It uses `world.set`, so the component's rules are checked. */
export function writeValues(
  world: World,
  entity: Entity,
  target: Component<Fields>,
  tween: Tween,
  amount: number,
): void {
  const values: Record<string, number> = {};
  for (const field in tween.to) {
    const value = tween.shortest
      ? mixShortest(world, tween, field, amount)
      : (tween.color ? mixColors : mix)(tween.from[field], tween.to[field], amount);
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
