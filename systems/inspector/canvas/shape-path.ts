import { Chain, Compound, type CompoundPart } from '../../../components/index.ts';
import type { Entity, Vector, World } from '../../../src/index.ts';
import { onlyPart } from '../../pointer/for-plugins.ts';
import { partContour } from '../../render/for-plugins.ts';
import type { RenderApi } from '../../render/index.ts';

const rectangle = (left: number, top: number, right: number, bottom: number): Vector[] => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
];

const line = (points: readonly Vector[], isClosed = true): string =>
  `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}${isClosed ? 'Z' : ''}`;

function partsOf(world: World, entity: Entity): readonly CompoundPart[] {
  const part = onlyPart(world, entity);
  return part ? [part] : world.has(entity, Compound) ? world.get(entity, Compound).parts : [];
}

/** An SVG path, in the entity's own frame, round its shape or sprite, or else the Pixi objects attached to it. */
export function shapePath(world: World, render: RenderApi, entity: Entity): string {
  const paths = partsOf(world, entity).map((part) => line(partContour(part).points));
  if (world.has(entity, Chain)) {
    const { points, loop } = world.get(entity, Chain);
    paths.push(line(points, loop));
  }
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
