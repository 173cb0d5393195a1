import { defineCommand, defineEvent, type ValueOf } from '../src/index.ts';
import { defineComponent } from './define.ts';

/** Lets the `pointer` plugin find a drawn entity, and tell it of what happens to it and its descendants. */
export const Pickable = defineComponent('Pickable', { cursor: 'string' }, {}, { cosmetic: true });
export type Pickable = ValueOf<typeof Pickable>;

/** What a pointer did to a simulated entity. Read it in a step, with `world.commands`. */
export const PointerCommand = defineCommand('PointerCommand', {
  type: ['down', 'up', 'upOutside', 'click', 'over', 'out', 'move', 'wheel', 'cancel'],
  /** The entity that gets this action: the target, then each `Pickable` ancestor. */
  entity: 'entity',
  /** The innermost entity concerned. */
  target: 'entity',
  /** Tells one finger or pen from another. The mouse is -1. */
  pointer: 'i32',
  device: ['mouse', 'touch', 'pen'],
  /** Of a press or its end: 0 is the main button, 1 the middle and 2 the secondary. Otherwise -1. */
  button: 'i8',
  /** On the entity's layer: in the world, unless that is a screen-space layer. */
  x: 'f32',
  y: 'f32',
  /** In the entity's own frame. */
  localX: 'f32',
  localY: 'f32',
  /** How far a wheel scrolled, in pixels. */
  deltaX: 'f32',
  deltaY: 'f32',
  shift: 'bool',
  ctrl: 'bool',
  alt: 'bool',
  meta: 'bool',
});

/** One thing that a pointer did to one entity. */
export type PointerAction = ValueOf<typeof PointerCommand>;

/** What a pointer did to a `Local` entity. Read it in a frame, with `world.events`. */
export const LocalPointerEvent = defineEvent<Readonly<PointerAction>>('LocalPointerEvent', { local: true });
