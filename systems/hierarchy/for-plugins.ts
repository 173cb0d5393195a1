// What drawing and picking need to know of parents. Not public.

export { ancestry } from './ancestry.ts';
export { Carried } from './carried.ts';
