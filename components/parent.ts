import type { ValueOf } from '../src/index.ts';
import { defineComponent, defineResource } from './define.ts';
import { finite } from './rules.ts';

/**
 * Makes an entity the child of another, at an offset in that one's frame. The `hierarchy` plugin writes the child's
 * `Position`, `Rotation` and `Scale` from it, and despawns the child with its parent.
 */
export const Parent = defineComponent(
  'Parent',
  { entity: 'entity', x: 'f32', y: 'f32', angle: 'f32', scaleX: 'f32', scaleY: 'f32' },
  { scaleX: 1, scaleY: 1 },
  { rules: { x: finite, y: finite, angle: finite, scaleX: finite, scaleY: finite } },
);
export type Parent = ValueOf<typeof Parent>;

/** Kept by the `hierarchy` plugin on each descendant of a `Hidden` entity. It hides as `Hidden` does. */
export const HiddenByParent = defineComponent('HiddenByParent', {}, {}, { cosmetic: true });

/**
 * For renderers: the slots of the children that are new or have jumped in this frame, parents first. Draw each with
 * its parent's interpolation, or the two come apart for a frame. The `hierarchy` plugin writes it.
 */
export const TeleportedChildren = defineResource<{ slots: number[] }>(
  'TeleportedChildren',
  { slots: [] },
  { local: true },
);
