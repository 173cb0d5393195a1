import type { Bounds, Container, Matrix } from 'pixi.js';
import type { Layer } from '../../components/index.ts';
import type { Entity } from '../../src/index.ts';

/** The part of `game.render` that is about single entities. */
export interface SceneApi {
  /**
   * Draws a Pixi container as part of an entity that has a `Position`: posed, ordered, hidden, blended, culled and
   * filtered with it. The container's own transform is an offset from the entity. Returns a function that takes it
   * off again, as a despawn does. It stays yours to destroy.
   */
  attach(entity: Entity, container: Container): () => void;
  /** The containers attached to an entity, back to front. */
  attached(entity: Entity): readonly Container[];
  /**
   * The upright rectangle round an entity's shape or sprite and its attached containers, in its layer's units.
   * With none of those, it is the point where the entity is.
   */
  bounds(entity: Entity, out?: Bounds): Bounds;
  /** From an entity's own frame to its layer's, as drawn: scaled, and interpolated between the last two steps. */
  drawnMatrix(entity: Entity, out?: Matrix): Matrix;
  /** The layer that an entity is on. */
  layerOf(entity: Entity): Readonly<Pick<Layer, 'name' | 'space'>>;
  /** The slots of the last frame's entities, back to front: those out of view too, but not `Hidden` ones. */
  shown(): Readonly<Int32Array>;
}
