// Cuts an entity's shape into pieces, with or without physics. These are plain functions: they need no plugin.

export { carve } from './carve.ts';
export { Fractured, LocalFractured } from './events.ts';
export type { FractureOptions } from './options.ts';
export { type ShatterOptions, shatter } from './shatter.ts';
export { slice } from './slice.ts';
