import type { Container, Graphics } from 'pixi.js';
import type { Entity, World } from '../../../src/index.ts';

/** Whom a Pixi object is for. */
export interface ObjectContext<Props extends object = object> {
  readonly entity: Entity;
  readonly world: World;
  /** The `props` of the entity's `PixiObject`. */
  readonly props: Readonly<Props>;
}

/**
 * Makes a new container for one entity, and again when its `props` change. The container and its children are
 * destroyed with the entity; textures, and whatever else they were handed, are not.
 */
export type ObjectFactory<Props extends object = object> = (context: ObjectContext<Props>) => Container;

/** Anything that can draw itself on a Pixi `Graphics`. It may be an instance of a class, and keeps its `this`. */
export interface Drawing<Props extends object = object> {
  /** Draws round the origin of an empty `Graphics`: at first, when `props` change, after a load, and when asked. */
  render(graphics: Graphics, context: ObjectContext<Props>): void;
  /** Also draw in every frame in which the entity is not `Hidden`. */
  readonly everyFrame?: boolean;
}

export type Definition = ObjectFactory | Drawing;
