import { Matrix } from 'pixi.js';
import { Position, WrapArea } from '../../../components/index.ts';
import type { Entity, Vector, World } from '../../../src/index.ts';
import { containerContains } from '../../pointer/container-contains.ts';
import type { Hit } from '../../pointer/index.ts';
import { shapeTest } from '../../pointer/shape-test.ts';
import type { Render } from '../../render/index.ts';
import { wrappedOffset } from '../../wrap/index.ts';

/** The topmost drawn entity at a point of the screen, `Pickable` or not, and the camera that shows it there. */
export function entityAt(
  world: World,
  render: Render,
  screen: Vector,
): Pick<Hit, 'entity' | 'camera'> | undefined {
  const [matrix, area] = [new Matrix(), world.resource(WrapArea)];

  const covers = (entity: Entity, point: Vector, isInWorld: boolean): boolean => {
    const { tx, ty } = render.drawnMatrix(entity, matrix);
    const { x, y } = wrappedOffset(area, { x: tx, y: ty }, point);
    const local = matrix.applyInverse(isInWorld ? { x: tx + x, y: ty + y } : point);
    if (!Number.isFinite(local.x + local.y)) return false;
    if (render.attached(entity).some((container) => containerContains(container, local))) return true;
    return shapeTest(world, entity)?.(local) ?? render.spriteBounds(entity).containsPoint(local.x, local.y);
  };

  const topFirst = render.shown().toReversed();
  for (const { layer, camera, point } of render.layersAt(screen)) {
    for (const slot of topFirst) {
      const entity = world.entityAt(slot);
      if (!world.has(entity, Position)) continue;
      const { name, space } = render.layerOf(entity);
      if (name === layer && covers(entity, point, space === 'world')) return { entity, camera };
    }
  }
  return undefined;
}
