import { type Bounds, type Container, Mesh, MeshGeometry, Texture } from 'pixi.js';
import type { WrapArea } from '../../../components/index.ts';

/**
 * Clips a layer to the `WrapArea` after its filters have run. The shaders clip more cheaply, but they do it before
 * the filters, and a blur would then fade out towards the edge and leave a dark seam.
 */
export function maskToWrapArea(group: Container, area: WrapArea, visible: Bounds): void {
  // An axis that does not wrap is not clipped.
  const wrapsX = area.width > 0 && Number.isFinite(area.width);
  const wrapsY = area.height > 0 && Number.isFinite(area.height);
  const seesPastX = wrapsX && (visible.minX < area.x || visible.maxX > area.x + area.width);
  const seesPastY = wrapsY && (visible.minY < area.y || visible.maxY > area.y + area.height);
  if (!seesPastX && !seesPastY) {
    removeWrapMask(group);
    return;
  }
  // A unit square. Pixi's Graphics would add 20 KB to the download of every game.
  group.mask ??= group.addChild(new Mesh({ geometry: new MeshGeometry({}), texture: Texture.WHITE }));
  const mask = group.mask as Container;
  mask.position.set(wrapsX ? area.x : visible.minX, wrapsY ? area.y : visible.minY);
  mask.scale.set(wrapsX ? area.width : visible.width, wrapsY ? area.height : visible.height);
}

/** Undoes `maskToWrapArea`. */
export function removeWrapMask(group: Container): void {
  const mask = group.mask as Mesh | undefined;
  if (!mask) return;
  group.mask = null;
  const { geometry } = mask;
  mask.destroy();
  geometry.destroy();
}
