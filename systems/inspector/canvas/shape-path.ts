import { partsOf } from '../../../components/index.ts';
import { shapeOutline } from '../../../src/geometry/index.ts';
import type { Entity, Vector, World } from '../../../src/index.ts';
import type { RenderApi } from '../../render/index.ts';

const rectangle = (left: number, top: number, right: number, bottom: number): Vector[] => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
];

const line = (points: readonly Vector[], isClosed = true): string =>
  `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}${isClosed ? 'Z' : ''}`;

/** An SVG path, in the entity's own frame, round its shape or sprite, or else the Pixi objects attached to it. */
export function shapePath(world: World, render: RenderApi, entity: Entity): string {
  const contours = partsOf(world, entity).map((part) => shapeOutline(part));
  const paths = contours.map(({ points, isClosed }) => line(points, isClosed));
  const sprite = render.spriteBounds(entity);
  if (sprite.isPositive) paths.push(line(rectangle(sprite.minX, sprite.minY, sprite.maxX, sprite.maxY)));
  if (paths.length > 0) return paths.join('');
  for (const container of render.attached(entity)) {
    const { minX, minY, maxX, maxY } = container.getLocalBounds();
    paths.push(
      line(rectangle(minX, minY, maxX, maxY).map((corner) => container.localTransform.apply(corner))),
    );
  }
  return paths.join('');
}
