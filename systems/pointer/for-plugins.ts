// Picking without the plugin, for the inspector. Not public.

export { Picker } from './pick.ts';
