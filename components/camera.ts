import { data, defineEvent, type Entity, type ValueOf } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { listOfNames } from './list-of-names.ts';
import { NO_COLOR } from './renderable.ts';
import { color, finite, notNegative } from './rules.ts';

const fraction = (value: number): true | string =>
  (value >= 0 && value <= 1) || 'it is a fraction of the canvas, from 0 to 1';

/**
 * Looks at the world from the entity's `Position`, the centre of its view, turned by its `Rotation`.
 * `layers` names what it shows: by default, every world-space layer. A higher `order` lies on top.
 * With `shakes` false, it ignores each `Shake` that names no camera. With `aims` false, a pointer over its viewport
 * still aims through the camera under it. A minimap usually has both set to false.
 *
 * @example
 * ```ts
 * import { createRuntime, Local } from 'bolide';
 * import { Camera, Follow, Position } from 'bolide/components';
 * import { render } from 'bolide/render';
 *
 * const { world } = await createRuntime({ plugins: [render()] });
 * const player = world.spawn(Position({ x: 900, y: 400 }));
 * world.spawn(Local(), Camera({ zoom: 2 }), Follow({ target: player, lag: 0.2 }));
 * ```
 */
export const Camera = defineComponent(
  'Camera',
  {
    zoom: 'f32',
    order: 'i32',
    layers: data<readonly string[]>([]),
    background: 'i32',
    shakes: 'bool',
    aims: 'bool',
  },
  { zoom: 1, background: NO_COLOR, shakes: true, aims: true },
  {
    cosmetic: true,
    rules: {
      zoom: (zoom) => (zoom >= 1e-6 && zoom <= 1e6) || 'it must be from 0.000001 to 1,000,000',
      layers: listOfNames,
      background: color,
    },
  },
);
export type Camera = ValueOf<typeof Camera>;

/** The part of the canvas that a camera draws on, in fractions of its size. Without one, all of it. */
export const Viewport = defineComponent(
  'Viewport',
  { x: 'f32', y: 'f32', width: 'f32', height: 'f32' },
  { width: 1, height: 1 },
  { cosmetic: true, rules: { x: fraction, y: fraction, width: fraction, height: fraction } },
);
export type Viewport = ValueOf<typeof Viewport>;

/**
 * Keeps a camera on `target`, offset by `x` and `y`. It trails by `lag` seconds, and stays put while the target
 * is within `slackX` and `slackY` world pixels of its centre.
 */
export const Follow = defineComponent(
  'Follow',
  { target: 'entity', x: 'f32', y: 'f32', lag: 'f32', slackX: 'f32', slackY: 'f32' },
  {},
  {
    cosmetic: true,
    rules: { x: finite, y: finite, lag: notNegative, slackX: notNegative, slackY: notNegative },
  },
);
export type Follow = ValueOf<typeof Follow>;

/** A rectangle of the world that a camera's view stays inside. A size of 0 leaves that axis free. */
export const CameraLimits = defineComponent(
  'CameraLimits',
  { x: 'f32', y: 'f32', width: 'f32', height: 'f32' },
  {},
  { cosmetic: true, rules: { x: finite, y: finite, width: notNegative, height: notNegative } },
);
export type CameraLimits = ValueOf<typeof CameraLimits>;

/** A jolt of the picture, which dies away. */
export interface Shake {
  /** How far the picture moves at first, in pixels of the canvas. */
  readonly strength: number;
  /** How far it turns at first, in radians. Default: 0. */
  readonly angle?: number;
  /** Until it has died away. Default: 0.4. */
  readonly seconds?: number;
  /** Swings a second. Default: 15. */
  readonly frequency?: number;
  /** Default: every camera that draws on the canvas, unless its `shakes` is false. */
  readonly camera?: Entity;
}

/** Emit it, from a step or a frame, to shake the picture. It plays no part in the simulation. */
export const Shake = defineEvent<Shake>('Shake', { local: true });

/**
 * Sends a camera or a layer to the texture `name`, which a `Sprite` can show, instead of to the canvas. A size of
 * 0 is the canvas's, and so is a `resolution` of 0. Earlier frames fade out over `trail` seconds: 0 clears them,
 * and `Infinity` keeps them.
 */
export const RenderTarget = defineComponent(
  'RenderTarget',
  { name: 'string', width: 'u16', height: 'u16', resolution: 'f32', trail: 'f32' },
  {},
  {
    cosmetic: true,
    rules: { resolution: notNegative, trail: (seconds) => seconds >= 0 || 'it cannot be negative' },
  },
);
export type RenderTarget = ValueOf<typeof RenderTarget>;
