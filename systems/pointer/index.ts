// Mouse, touch and pen on entities, by exact shape and topmost first, delivered as data.

export type { Hit } from './pick.ts';
export { type GamePointer, type PointerState, pointer } from './pointer-plugin.ts';
