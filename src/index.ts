// The kernel: world, ticker, runtime, maths and saved state. It needs no browser, Pixi or physics engine.

export { createRandom, type Random } from './maths/random.ts';
export { atan2, cos, sin, TAU, wrapAngle } from './maths/trigonometry.ts';
export { distance, magnitude, polar, rotate, type Vector } from './maths/vector.ts';
export { createRuntime, type RuntimeOptions } from './runtime/create-runtime.ts';
export { definePlugin, type PluginApis } from './runtime/define-plugin.ts';
export type { CommandFilter, InterceptOptions } from './runtime/inbox.ts';
export type { KnownPlugins, Plugin, PluginContext, Runtime } from './runtime/runtime.ts';
export type { PluginState } from './state/plugin-state.ts';
export type { SaveData, SavedChanges, SavedComponent } from './state/save-data.ts';
export { SaveError } from './state/save-error.ts';
export type { Checkpoint } from './state/state-manager.ts';
export { animationFrameDriver, type FrameDriver, timerDriver } from './ticker/drivers.ts';
export {
  type FrameContext,
  Priority,
  type StepContext,
  type System,
  SystemError,
  type SystemStatus,
  TimeDropped,
} from './ticker/system.ts';
export { priorityAfter, priorityBefore } from './ticker/system-order.ts';
export type { Ticker } from './ticker/ticker.ts';
export {
  type AnyComponent,
  type Component,
  type ComponentInit,
  type ComponentOptions,
  defineComponent,
  Local,
  Name,
  type ValueOf,
} from './world/components/component.ts';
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
} from './world/components/field-types.ts';
export type { FieldRules } from './world/components/schema.ts';
export { type Entity, MAX_ENTITIES, NO_ENTITY, slotOf } from './world/entities/entity.ts';
export { defineTemplate, type Template } from './world/entities/template.ts';
export {
  type AnyCommandType,
  type Command,
  type CommandType,
  defineCommand,
  type ReceivedCommand,
} from './world/messages/command.ts';
export { defineEvent, type EventType } from './world/messages/event.ts';
export type { Query, QueryFilter } from './world/queries/query.ts';
export { rangesOf } from './world/queries/ranges.ts';
export { defineResource, type Resource, type SharingOptions } from './world/resource.ts';
export type { Selected, Selection, SelectionShape } from './world/rows/selection.ts';
export type { World } from './world/world.ts';
