// What plugins and tools need of the kernel, and a game does not. `definePlugin` itself is in `bolide`.
export { type FileFormat, packFile, unpackFile } from '../state/file-format.ts';
export type { ChangeTracker } from '../world/changes/change-tracker.ts';
export { checkRange, rejectUnknownOptions } from '../world/check-arguments.ts';
export { checkValues } from '../world/components/component.ts';
export { checkCommand } from '../world/messages/command.ts';
export { parsePlain, stringifyPlain } from '../world/plain-data.ts';
export { type ComponentStore, storeOf, trackChanges } from './component-store.ts';
export { type Conditions, conditionsOf, prepareFor } from './conditions.ts';
export { componentsOf, entityLabel, resourcesOf } from './contents.ts';
export { decodeText } from './decode-text.ts';
export { explainMissing } from './explain-missing.ts';
export { type EntityObjects, type ObjectHooks, objectPerEntity } from './object-per-entity.ts';
export { ProblemReporter } from './problem-reporter.ts';
export { spawnAs } from './spawn-as.ts';
export { spawnWith } from './spawn-with.ts';
export { watchChanges } from './watch-changes.ts';
