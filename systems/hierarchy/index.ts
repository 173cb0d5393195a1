// Parents and children: a child moves, turns, scales, hides and is despawned with its parent.

export { ancestry } from './ancestry.ts';
export { type HierarchyApi, hierarchy } from './hierarchy-plugin.ts';
