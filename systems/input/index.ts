// Named actions: defined and read in the simulation, and bound to devices in the view.

export type { ActionKinds, ActionState, ActionValues, ButtonState } from './action-state.ts';
export { actions } from './actions-plugin.ts';
export type { AllBindings, AxisBinding, Bindings } from './bindings.ts';
export { type Actions, defineActions } from './define-actions.ts';
export type { InputApi, InputOptions } from './input-api.ts';
export { input } from './input-plugin.ts';
export { type InputDevice, type InputSource, type KeyCode, labelOf } from './sources.ts';
export type { TouchLayout } from './touch/layout.ts';
