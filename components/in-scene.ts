import { defineComponent } from '../src/index.ts';

/** Names the scene that owns an entity. Remove it from one that is to outlive its scene. */
export const InScene = defineComponent('InScene', { name: 'string' });
