// A world whose opposite edges are joined, with or without physics.

export { checkWrapArea, lapOf, shortWay, wrapPoint, wrappedOffset } from './laps.ts';
export { type WrapOptions, wrap } from './wrap.ts';
