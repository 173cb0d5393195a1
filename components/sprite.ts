import { data, defineEvent, type Entity, type ValueOf } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { listOfNames } from './list-of-names.ts';
import { finite, tint } from './rules.ts';

/** As `anchorX` or `anchorY`, and their default: the anchor that the atlas gives the frame, or else its centre. */
export const FRAME_ANCHOR = -32768;

/**
 * Draws a picture at the entity's `Position`. `texture` names an asset, an atlas frame, a render target or an entry
 * of `game.render.textures`. The anchor is the point of the picture that lies on the position, from 0 to 1; it is
 * also what the picture turns and flips about.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { assets } from 'bolide/assets';
 * import { Position, Sprite } from 'bolide/components';
 * import { render } from 'bolide/render';
 *
 * const game = await createRuntime({ plugins: [assets(), render()] });
 * game.assets.add({ ship: 'ship.png' });
 * game.world.spawn(Position({ x: 400, y: 300 }), Sprite({ texture: 'ship' }));
 * ```
 */
export const Sprite = defineComponent(
  'Sprite',
  {
    texture: 'string',
    anchorX: 'f32',
    anchorY: 'f32',
    flipX: 'bool',
    flipY: 'bool',
    tint: 'u32',
    alpha: 'f32',
  },
  { anchorX: FRAME_ANCHOR, anchorY: FRAME_ANCHOR, tint: 0xffffff, alpha: 1 },
  { cosmetic: true, rules: { anchorX: finite, anchorY: finite, tint, alpha: finite } },
);
export type Sprite = ValueOf<typeof Sprite>;

/**
 * Plays pictures in place of a `Sprite`'s texture: the atlas animation called `name`, or else the textures named in
 * `frames`. `rate` is in pictures a second of game time: 0 holds, and below 0 plays backwards. An animation from
 * Aseprite keeps its own durations at the default of 12, and is twice as fast at 24. `playhead` counts pictures from the
 * first; drawing advances it, so the simulation must not read it.
 */
export const SpriteAnimation = defineComponent(
  'SpriteAnimation',
  { name: 'string', frames: data<readonly string[]>([]), rate: 'f32', loop: 'bool', playhead: 'f64' },
  { rate: 12, loop: true },
  { cosmetic: true, rules: { frames: listOfNames, rate: finite, playhead: finite } },
);
export type SpriteAnimation = ValueOf<typeof SpriteAnimation>;

/** An animation that does not loop has played to its end. It comes from drawing, so it is for `frame` systems. */
export const AnimationEnded = defineEvent<{ entity: Entity }>('AnimationEnded', { local: true });
