import { Container } from 'pixi.js';
import type { Vector } from '../../src/index.ts';

/** Whether a Pixi object covers a point of its parent's frame, by its `hitArea` or else by what it draws. */
export function containerContains(container: Container, inParent: Vector): boolean {
  if (!container.visible || !container.renderable || container.eventMode === 'none') return false;
  if (!container.includeInBuild) return false; // it is a mask
  container.updateLocalTransform();
  const point = container.localTransform.applyInverse(inParent);
  const { mask, hitArea } = container;
  if (mask instanceof Container) {
    const isInverse = container._maskOptions?.inverse ?? false;
    if (covers(mask, mask.toLocal(point, container)) === isInverse) return false;
  }
  return hitArea ? hitArea.contains(point.x, point.y) : covers(container, point);
}

function covers(container: Container, point: Vector): boolean {
  if ('containsPoint' in container && typeof container.containsPoint === 'function') {
    return container.containsPoint(point);
  }
  return container.children.some((child) => containerContains(child, point));
}
