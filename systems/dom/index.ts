// Not a plugin, and not public: the browser code that input, pointer, render and the inspector share.

export { fromClient, pictureToClient } from './client-matrix.ts';
export { elementPath, targetOf } from './event-target.ts';
export { BUTTON_BITS, listenToPointers, type PointerChange } from './pointer-events.ts';
