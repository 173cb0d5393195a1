// Mouse, touch and pen on entities, by exact shape and topmost first, delivered as data.

export { type PointerHit, pickDrawn } from './pick.ts';
export { type PointerApi, type PointerOptions, type PointerState, pointer } from './pointer-plugin.ts';
