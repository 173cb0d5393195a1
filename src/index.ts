// The kernel: world, ticker, runtime, maths and saved state. It needs no browser, Pixi or physics engine.

export { convexPieces } from './maths/convex-pieces.ts';
export { outlineArea, outlineContains, outlineCorners, outlineFault } from './maths/outline.ts';
export { polygonArea, polygonContains, polygonCorners, type RegularPolygon } from './maths/polygon.ts';
export { createRandom, type Random } from './maths/random.ts';
export { atan2, cos, sin, TAU, wrapAngle } from './maths/trigonometry.ts';
export { distance, magnitude, polar, rotate, type Vector } from './maths/vector.ts';

export { type Conditions, conditionsOf, prepareFor } from './runtime/conditions.ts';
export { createRuntime, type RuntimeOptions } from './runtime/create-runtime.ts';
export type { CommandFilter, FilterOptions } from './runtime/inbox.ts';
export {
  definePlugin,
  type Plugin,
  type PluginApis,
  type PluginContext,
  type PluginState,
} from './runtime/plugin.ts';
export type { Runtime } from './runtime/runtime.ts';

export { type FileFormat, packFile, unpackFile } from './state/file-format.ts';
export type { Checkpoint } from './state/keeper.ts';
export type { SaveData, SavedComponent } from './state/save-data.ts';
export { SaveError } from './state/save-error.ts';
export { saveFromJson } from './state/save-from-json.ts';
export { saveToJson } from './state/save-to-json.ts';

export { decodeText } from './text/decode-text.ts';

export { animationFrameDriver, type FrameDriver, timerDriver } from './ticker/drivers.ts';
export {
  type FrameContext,
  Priority,
  type StepContext,
  type System,
  SystemError,
  type SystemStatus,
} from './ticker/system.ts';
export type { Ticker } from './ticker/ticker.ts';

export { type Command, type CommandType, checkCommand, defineCommand } from './world/command.ts';
export {
  type AnyComponent,
  type Component,
  type ComponentInit,
  type ComponentOptions,
  checkValues,
  defineComponent,
  Local,
  type ValueOf,
} from './world/component.ts';
export { componentsOf, resourcesOf } from './world/contents.ts';
export { type Entity, MAX_ENTITIES, NO_ENTITY, slotOf } from './world/entity.ts';
export { defineEvent, type EventType } from './world/event.ts';
export {
  type Columns,
  type DataType,
  data,
  type Fields,
  type FieldType,
  type ReadonlyColumns,
  type Values,
} from './world/field-types.ts';
export { parsePlain, stringifyPlain } from './world/plain-data.ts';
export type { Query, QueryFilter } from './world/query.ts';
export { rangesOf } from './world/ranges.ts';
export { defineResource, type Resource } from './world/resource.ts';
export { spawnAs } from './world/spawn-as.ts';
export { spawnWith } from './world/spawn-with.ts';
export { defineTemplate, type Template } from './world/template.ts';
export { watchChanges } from './world/watch-changes.ts';
export type { World } from './world/world.ts';
