// Laps along one axis, and the check of an area, for physics. Not public.

export { checkWrapArea, lapOf, shortWay } from './laps.ts';
