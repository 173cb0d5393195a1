// What the package's other plugins need of wrapping. Not public.

export { checkWrapArea, lapOf } from './laps.ts';
