// A world whose opposite edges are joined, with or without physics.

export { shortWay, wrapPoint, wrappedOffset } from './laps.ts';
export { type WrapOptions, wrap } from './wrap.ts';
