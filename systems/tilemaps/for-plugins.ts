// What `checks` needs of maps. Not public.

export { spawnListeners } from './spawn-listeners.ts';
export { listNames } from './world/list-names.ts';
