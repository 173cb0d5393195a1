import type { Box2D } from './load.ts';
import type { b2Rot, b2Vec2, ClassHandle } from './vendor/box2d.js';

/** Values in wasm memory for passing arguments. They live as long as the instance. */
export interface Scratch {
  readonly vector: b2Vec2;
  readonly point: b2Vec2;
  readonly rotation: b2Rot;
}

/** Makes an instance's scratch values. */
export function createScratch(b2: Box2D): Scratch {
  return { vector: new b2.b2Vec2(), point: new b2.b2Vec2(), rotation: new b2.b2Rot() };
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
