// Moves the origin of a large world, so that positions stay precise. The resource `Origin` is in bolide/components.

export { moveOrigin } from './move-origin.ts';
export { type OriginOptions, origin } from './origin-plugin.ts';
