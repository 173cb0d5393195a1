import type { BodySettings } from '../engine/engine.ts';
import type { SidedShape } from './body-record.ts';
import { hullsOf } from './hulls.ts';
import { haveSeam } from './seams.ts';

const AT_ORIGIN = { x: 0, y: 0, angle: 0 };

/**
 * Shares out a body's shapes among one or more bodies of the engine. A collision can be switched off only between
 * whole bodies, so each part that is one-way, or of a body with seams, needs its own. A dynamic body stays whole.
 */
export function splitShapes(
  { type }: BodySettings,
  shapes: readonly SidedShape[],
  splitsSeams: boolean,
): (readonly SidedShape[])[] {
  if (type === 'dynamic' || shapes.length < 2 || shapes[0].sensor) return [shapes];
  const isNeeded = shapes[0].oneWay || (splitsSeams && haveSeam(hullsOf({ handle: 0, shapes }, AT_ORIGIN)));
  if (!isNeeded) return [shapes];
  const groups = new Map<object, SidedShape[]>();
  for (const shape of shapes) {
    const key = shape.oneWay ?? shape;
    groups.set(key, [...(groups.get(key) ?? []), shape]);
  }
  return [...groups.values()];
}
