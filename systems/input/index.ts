// Named actions: defined and read in the simulation, and bound to devices in the view.
//   actions/    the simulation's half: defining actions, and the commands that change them
//   bindings/   from sources to actions: binding, rebinding, and buffering presses between steps
//   devices/    the keyboard, the pointer and gamepads
//   menus/      menus in HTML, worked by those devices
//   touch/      the on-screen stick and buttons

export type { ActionKinds, ActionState, ActionValues, ButtonState } from './actions/action-state.ts';
export { actions } from './actions/actions-plugin.ts';
export { type Actions, type ActionsResource, defineActions } from './actions/define-actions.ts';
export type { AllBindings, AxisBinding, Bindings } from './bindings/bindings.ts';
export type { InputApi, InputOptions } from './input-api.ts';
export { input } from './input-plugin.ts';
export { labelOf } from './key-labels.ts';
export { type MenusApi, type MenusOptions, menus } from './menus/menus-plugin.ts';
export type { InputDevice, InputSource, KeyCode } from './sources.ts';
export type { TouchLayout } from './touch/layout.ts';
