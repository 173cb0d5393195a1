// What several of the package's own plugins need, and the kernel does not. Not public.

export { clamp } from './maths/clamp.ts';
export { unreadEvents } from './plugin-kit/contents.ts';
export { isObject } from './reading/is-object.ts';
export { isSuccess } from './reading/is-success.ts';
export { readNamedFile, urlsOfNamedFile, withSearch } from './reading/named-file.ts';
export { parseJson } from './reading/parse-json.ts';
export { readAtMost } from './reading/read-at-most.ts';
export { TokenBucket } from './reading/token-bucket.ts';
export type { Loop } from './runtime/loop.ts';
export { internalsOf, setUpOf } from './runtime/running-game.ts';
export { decodeSave } from './state/save-file.ts';
export {
  copyStore,
  type Snapshot,
  type StoreSnapshot,
  takeSnapshot,
  unchangedCopy,
} from './state/snapshot.ts';
export type { StateManager } from './state/state-manager.ts';
export { toBase64 } from './state/to-base64.ts';
export { builtIn, isBuiltInSystem } from './ticker/system-order.ts';
export { checkPositive, unknownOption } from './world/check-arguments.ts';
export { CheckedInit } from './world/components/component.ts';
export { finite } from './world/components/schema.ts';
export { asBuiltIn, asLazy, isBuiltIn, isLazy, optionsOfDefinition } from './world/definitions.ts';
export { generationOf, isLocalSlot, MAX_LOCAL_ENTITIES } from './world/entities/entity.ts';
export { SlotSet } from './world/entities/slot-set.ts';
export type { EffectFilter } from './world/phase.ts';
export { equalsPlain, freezeDeeply, isRecord } from './world/plain-data.ts';
export { noChanges } from './world/queries/journal.ts';
export type { LiveQuery } from './world/queries/query.ts';
export type { Storage, StorageObserver } from './world/storage/storage.ts';
export type { Store } from './world/storage/store.ts';
export { stateOf } from './world/world.ts';
export type { WorldState } from './world/world-state.ts';
