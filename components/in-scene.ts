import type { World } from '../src/index.ts';
import { defineComponent } from './define.ts';

/** Names the scene that owns an entity. Remove it from one that is to outlive its scene. */
export const InScene = defineComponent('InScene', { name: 'string' });

/**
 * For each world with the `scenes` plugin: finds the signal that aborts when a scene leaves. With no name, it is the
 * scene whose code is running, or else the one that was entered last.
 */
export const sceneFinders = new WeakMap<World, (name?: string) => AbortSignal | undefined>();
