import type { ValueOf } from '../src/index.ts';
import { defineLazyComponent } from './define.ts';
import { finite } from './rules.ts';

/**
 * Makes a `Body` solid from one side only: from above, unless told otherwise. A body that meets it from another side
 * passes through, and keeps passing until it has left it.
 */
export const OneWay = defineLazyComponent(
  'OneWay',
  {
    /** The direction that the solid side faces, of any length. It turns with the body. With (0, 0), no side is solid. */
    x: 'f32',
    y: 'f32',
  },
  { y: -1 },
  { rules: { x: finite, y: finite } },
);
export type OneWay = ValueOf<typeof OneWay>;
