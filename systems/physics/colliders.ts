import { Box, Chain, Circle, Compound, type CompoundPart, Outline, Polygon } from '../../components/index.ts';
import type { AnyComponent, Entity, World } from '../../src/index.ts';
import type { Geometry } from './engine/engine.ts';
import { partPieces } from './shapes/part-pieces.ts';

/** A component that gives a body its shape. */
export interface Collider {
  readonly component: AnyComponent;
  /** The solid shapes that it describes, unchecked. */
  parts(world: World, entity: Entity): readonly CompoundPart[];
}

/** Every kind of shape. An entity with several collides as all of them. */
export const COLLIDERS: readonly Collider[] = [
  { component: Polygon, parts: (world, entity) => [{ shape: 'polygon', ...world.get(entity, Polygon) }] },
  { component: Circle, parts: (world, entity) => [{ shape: 'circle', ...world.get(entity, Circle) }] },
  { component: Box, parts: (world, entity) => [{ shape: 'box', ...world.get(entity, Box) }] },
  { component: Outline, parts: (world, entity) => [{ shape: 'outline', ...world.get(entity, Outline) }] },
  { component: Compound, parts: (world, entity) => world.get(entity, Compound).parts },
  { component: Chain, parts: () => [] },
];

/** Only a write straight into a column can make this false. */
function hasSize(part: CompoundPart): boolean {
  if (part.shape === 'outline') return true;
  if (part.shape === 'polygon' && part.sides < 3) return false;
  const sizes = part.shape === 'box' ? [part.width, part.height] : [part.radius];
  return sizes.every((size) => size > 0 && size < Infinity);
}

/**
 * What an entity collides as: circles, convex polygons and chains, in pixels in its own frame. It reads components
 * alone, so it is current between steps. A shape of no size is left out.
 */
export function piecesOf(world: World, entity: Entity): Geometry[] {
  const pieces: Geometry[] = [];
  for (const { component, parts } of COLLIDERS) {
    if (!world.has(entity, component)) continue;
    for (const part of parts(world, entity)) if (hasSize(part)) pieces.push(...partPieces(part));
  }
  if (world.has(entity, Chain)) pieces.push({ kind: 'chain', ...world.get(entity, Chain) });
  return pieces;
}
