// What several of the package's own plugins need, and the kernel does not. Not public.

export { clamp } from './maths/clamp.ts';
export { unreadEvents } from './plugin-kit/contents.ts';
export { isObject } from './reading/is-object.ts';
export { parseJson } from './reading/parse-json.ts';
export { readAtMost } from './reading/read-at-most.ts';
export { TokenBucket } from './reading/token-bucket.ts';
export { builtIn } from './ticker/system-order.ts';
export { finite } from './world/components/schema.ts';
export { asBuiltIn } from './world/definitions.ts';
export { SlotSet } from './world/entities/slot-set.ts';
export { equalsPlain } from './world/plain-data.ts';
export type { Storage, StorageObserver } from './world/storage/storage.ts';
export type { Store } from './world/storage/store.ts';
export { stateOf } from './world/world.ts';
