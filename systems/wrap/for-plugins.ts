// Laps along one axis, and the check of an area. Not public.

export { checkWrapArea, lapOf, shortWay } from './laps.ts';
