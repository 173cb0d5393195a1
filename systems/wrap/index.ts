// A world whose opposite edges are joined, with or without physics.

export { type WrapOptions, wrap } from './wrap.ts';
