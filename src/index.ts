// The kernel: world, ticker, runtime, maths and saved state. It needs no browser, Pixi or physics engine.

export { createRandom, type Random } from './maths/random.ts';
export { atan2, cos, sin, TAU, wrapAngle } from './maths/trigonometry.ts';
export { distance, magnitude, polar, rotate, type Vector } from './maths/vector.ts';
export { createRuntime, type RuntimeOptions } from './runtime/create-runtime.ts';
export { definePlugin, type PluginApis } from './runtime/define-plugin.ts';
export type { CommandFilter, InterceptOptions } from './runtime/inbox.ts';
export type { KnownPlugins, Plugin, PluginContext, Runtime } from './runtime/runtime.ts';
export type { Checkpoint } from './state/keeper.ts';
export type { PluginState } from './state/plugin-state.ts';
export type { SaveData, SavedChanges, SavedComponent } from './state/save-data.ts';
export { SaveError } from './state/save-error.ts';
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
export {
  type AnyCommandType,
  type Command,
  type CommandType,
  defineCommand,
  type ReceivedCommand,
} from './world/command.ts';
export {
  type AnyComponent,
  type Component,
  type ComponentInit,
  type ComponentOptions,
  defineComponent,
  Local,
  type ValueOf,
} from './world/component.ts';
export { type Entity, MAX_ENTITIES, NO_ENTITY, slotOf } from './world/entity.ts';
export { defineEvent, type EventType } from './world/event.ts';
export {
  type Columns,
  type DataType,
  data,
  type EntityColumn,
  type Fields,
  type FieldType,
  type NumberType,
  type ReadonlyColumns,
  type Values,
} from './world/field-types.ts';
export type { Query, QueryFilter } from './world/query.ts';
export { rangesOf } from './world/ranges.ts';
export { defineResource, type Resource, type SharingOptions } from './world/resource.ts';
export type { FieldRules } from './world/schema.ts';
export { defineTemplate, type Template } from './world/template.ts';
export type { World } from './world/world.ts';
