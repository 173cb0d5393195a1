import { Position } from '../../components/index.ts';
import type { Entity, PluginContext, Vector } from '../../src/index.ts';
import type { RenderApi } from '../render/index.ts';
import { isEntity } from './checks.ts';

/** The pan at the edge of the screen. A sound in one ear alone is unpleasant on headphones. */
const WIDEST = 0.8;

/** The pan of a point or an entity; undefined if the entity is dead or has no `Position`. */
export type Panning = (at: Vector | Entity) => number | undefined;

/** Pans by where a place shows on the screen, or with no renderer by where it lies from 0 to `width`. */
export function createPanning({ world, findPlugin }: PluginContext, width: number | undefined): Panning {
  return (at) => {
    if (isEntity(at) && !world.has(at, Position)) return undefined;
    const point = isEntity(at) ? world.get(at, Position) : at;
    const render = findPlugin<RenderApi>('render');
    const across = render
      ? render.toScreen(point).x / render.renderer.screen.width
      : point.x / (width ?? NaN);
    return WIDEST * Math.max(-1, Math.min(1, 2 * across - 1)) || 0;
  };
}
