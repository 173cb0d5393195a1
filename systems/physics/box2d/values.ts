import { createDefinitions, type Definitions } from './definitions.ts';
import type { Box2D } from './load.ts';
import type { b2AABB, b2QueryFilter, b2Rot, b2Vec2, ClassHandle } from './vendor/box2d.js';

const ALL_BITS = String(0xffff_ffff_ffff_ffffn);

/** Values in wasm memory for passing arguments. They live as long as the instance. */
export interface Scratch extends Definitions {
  readonly vector: b2Vec2;
  readonly point: b2Vec2;
  readonly rotation: b2Rot;
  readonly box: b2AABB;
  /** Lets a query find every shape. */
  readonly everything: b2QueryFilter;
}

/** Makes an instance's scratch values. */
export function createScratch(b2: Box2D): Scratch {
  const everything = b2.b2DefaultQueryFilter();
  everything.setCategoryBits64(ALL_BITS);
  everything.setMaskBits64(ALL_BITS);
  return {
    ...createDefinitions(b2),
    vector: new b2.b2Vec2(),
    point: new b2.b2Vec2(),
    rotation: new b2.b2Rot(),
    box: new b2.b2AABB(),
    everything,
  };
}

/** Reads a value that the bindings allocated in wasm memory, then frees it. */
export function take<Value extends ClassHandle, Result>(
  value: Value,
  read: (value: Value) => Result,
): Result {
  try {
    return read(value);
  } finally {
    value.delete();
  }
}

/** Fills a vector in place and returns it. */
export function setVector(vector: b2Vec2, x: number, y: number): b2Vec2 {
  vector.x = x;
  vector.y = y;
  return vector;
}
