// What the package's other plugins need from assets. Not public.

export { stopSmoothing } from './stop-smoothing.ts';
