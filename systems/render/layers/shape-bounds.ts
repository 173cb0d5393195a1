import { type Bounds, Matrix } from 'pixi.js';
import { anchorOffset } from '../../../components/for-plugins.ts';
import { Chain, Circle, drawnShapeOf, NO_COLOR, partsOf, Renderable } from '../../../components/index.ts';
import { shapeOutline } from '../../../src/geometry/index.ts';
import type { Entity, World } from '../../../src/index.ts';
import { PIECE_TEXELS, tessellate } from '../outlines/tessellate.ts';

const anchored = new Matrix();

/** Widens `bounds` to hold an entity's shape, if it has one, with its stroke, as `pose` places it. */
export function addShapeBounds(world: World, entity: Entity, pose: Matrix, bounds: Bounds): void {
  const { x: shiftX, y: shiftY } = anchorOffset(world, entity);
  const matrix = anchored.set(1, 0, 0, 1, shiftX, shiftY).prepend(pose);
  const { a, b, c, d, tx, ty } = matrix;
  const halfStroke = halfStrokeOf(world, entity);
  if (drawnShapeOf(world, entity) === Circle) {
    const radius = world.get(entity, Circle).radius + halfStroke;
    const [across, down] = [radius * Math.hypot(a, c), radius * Math.hypot(b, d)];
    bounds.addFrame(tx - across, ty - down, tx + across, ty + down);
    return;
  }
  const contours = partsOf(world, entity).map((part) => shapeOutline(part));
  if (halfStroke === 0) {
    for (const { points } of contours) for (const { x, y } of points) bounds.addFrame(x, y, x, y, matrix);
    return;
  }
  // The stroke's own corners, so that mitres count.
  const { floats } = tessellate(contours, halfStroke, false);
  for (let piece = 0; piece < floats.length; piece += PIECE_TEXELS * 4) {
    for (let at = piece; at < piece + 16; at += 4) {
      const [x, y] = [floats[at] + floats[at + 2] * halfStroke, floats[at + 1] + floats[at + 3] * halfStroke];
      bounds.addFrame(x, y, x, y, matrix);
    }
  }
}

function halfStrokeOf(world: World, entity: Entity): number {
  if (!world.has(entity, Renderable)) return 0;
  const { stroke, strokeWidth } = world.get(entity, Renderable);
  return stroke !== NO_COLOR || world.has(entity, Chain) ? strokeWidth / 2 : 0;
}
