import { defineResource } from '../../src/index.ts';

/**
 * For renderers: the slots of the children that have jumped in this frame, parents first. Each is to be drawn on its
 * way from the last step as its parent is.
 */
export const Carried = defineResource<{ slots: number[] }>('Carried', { slots: [] }, { local: true });
