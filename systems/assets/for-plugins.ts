// What other plugins need to free textures of their own. Not public.

export { unbindSource } from './unbind-source.ts';
