import { Origin, Position } from '../../components/index.ts';
import type { Entity, PluginContext, Vector } from '../../src/index.ts';
import type { RenderApi } from '../render/index.ts';
import { isEntity } from './checks.ts';

/** The pan at the edge of the screen. A sound in one ear alone is unpleasant on headphones. */
const WIDEST = 0.8;

/** Gives the pan of a place now; undefined if it is an entity that is dead or has no `Position`. */
export type PanFollower = () => number | undefined;

/** Starts to follow a point or an entity. */
export type Panning = (at: Vector | Entity) => PanFollower;

/** Pans by where a place shows on the screen, or with no renderer by where it lies from 0 to `width`. */
export function createPanning({ world, findPlugin }: PluginContext, width: number | undefined): Panning {
  const panOf = (point: Vector): number => {
    const render = findPlugin<RenderApi>('render');
    const across = render
      ? render.toScreen(point).x / render.renderer.screen.width
      : point.x / (width ?? NaN);
    return WIDEST * Math.max(-1, Math.min(1, 2 * across - 1)) || 0;
  };
  return (at) => {
    if (isEntity(at)) return () => (world.has(at, Position) ? panOf(world.get(at, Position)) : undefined);
    // The point keeps its place in the world when the origin moves.
    const origin = world.resource(Origin);
    const [x, y] = [at.x + origin.x, at.y + origin.y];
    return () => panOf({ x: x - origin.x, y: y - origin.y });
  };
}
