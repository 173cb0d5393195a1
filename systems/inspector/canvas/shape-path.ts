import { Chain, Compound, type CompoundPart } from '../../../components/index.ts';
import { polygonCorners } from '../../../src/geometry/index.ts';
import { type Entity, rotate, type Vector, type World } from '../../../src/index.ts';
import { onlyPart } from '../../pointer/for-plugins.ts';
import type { RenderApi } from '../../render/index.ts';

const CIRCLE_SIDES = 64;

const rectangle = (left: number, top: number, right: number, bottom: number): Vector[] => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
];

function cornersOf(part: CompoundPart): readonly Vector[] {
  if (part.shape === 'outline') return part.points;
  if (part.shape === 'box')
    return rectangle(-part.width / 2, -part.height / 2, part.width / 2, part.height / 2);
  return polygonCorners({ sides: CIRCLE_SIDES, ...part });
}

const line = (points: readonly Vector[], isClosed = true): string =>
  `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}${isClosed ? 'Z' : ''}`;

function partPath(part: CompoundPart): string {
  const { x = 0, y = 0, angle = 0 } = part;
  const turned = cornersOf(part).map((corner) => rotate(corner, angle));
  return line(turned.map((corner) => ({ x: corner.x + x, y: corner.y + y })));
}

function partsOf(world: World, entity: Entity): readonly CompoundPart[] {
  const part = onlyPart(world, entity);
  return part ? [part] : world.has(entity, Compound) ? world.get(entity, Compound).parts : [];
}

/** An SVG path, in the entity's own frame, round its shape or sprite, or else the Pixi objects attached to it. */
export function shapePath(world: World, render: RenderApi, entity: Entity): string {
  const paths = partsOf(world, entity).map(partPath);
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
