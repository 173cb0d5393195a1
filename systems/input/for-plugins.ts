// The state behind actions, for the network to copy. Not public.

export { applyValues, type LiveValues, restingState, settle, valuesOf } from './action-state.ts';
export { checkActions, type DefinedActions, type Ledger } from './define-actions.ts';
