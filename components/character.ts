import type { ValueOf } from '../src/index.ts';
import { defineLazyComponent } from './define.ts';
import { finite, notNegative } from './rules.ts';

/**
 * Makes a kinematic `Body` walk, fall and slide along what it meets. The game writes its `Velocity`. It needs the
 * `characters` plugin, which writes the fields from `grounded` on.
 */
export const Character = defineLazyComponent(
  'Character',
  {
    /** The highest step that it walks up, in pixels. */
    stepHeight: 'f32',
    /** The steepest slope that it stands on, in radians. The default is 50°. */
    maxSlope: 'f32',
    /** How far the ground may drop under a walking character that stays on it, in pixels. 0 turns that off. */
    snapDistance: 'f32',
    /** The most force with which it pushes a dynamic body, in kg·px/s². */
    pushForce: 'f32',
    /** Its own up direction, of any length. With (0, 0), up is against `Gravity`. */
    upX: 'f32',
    upY: 'f32',
    /** Seen from above: there is no gravity and no ground, and every surface is a wall. */
    topDown: 'bool',
    /** Set it to drop through the `OneWay` platform underfoot. The plugin clears it. */
    dropping: 'bool',
    grounded: 'bool',
    /** The body that it stands on. */
    ground: 'entity',
    /** The ground's normal, or (0, 0) in the air. */
    normalX: 'f32',
    normalY: 'f32',
    /** Whether a wall stopped it in the last step: 1 on its right, -1 on its left, or else 0. */
    wall: 'i8',
    /** Whether it hit a ceiling in the last step. */
    ceiling: 'bool',
    /** Whether it is inside a body and has no room to get out. */
    crushed: 'bool',
  },
  { maxSlope: (50 * Math.PI) / 180, snapDistance: 4, pushForce: 1000 },
  {
    rules: {
      stepHeight: notNegative,
      maxSlope: (angle) => (angle >= 0 && angle <= 1.5) || 'it is in radians, from 0 to 1.5',
      snapDistance: notNegative,
      pushForce: notNegative,
      upX: finite,
      upY: finite,
    },
  },
);
export type Character = ValueOf<typeof Character>;

/**
 * What a character remembers of its ground: the pose that the ground had a step ago, and the velocity with which it
 * carried the character. In the air, the sideways part of that velocity remains.
 */
export const CharacterFooting = defineLazyComponent('CharacterFooting', {
  x: 'f32',
  y: 'f32',
  angle: 'f32',
  carryX: 'f32',
  carryY: 'f32',
});
