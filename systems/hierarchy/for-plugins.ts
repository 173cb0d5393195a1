// Which entities their parents have moved, for the renderer. Not public.

export { Carried } from './carried.ts';
