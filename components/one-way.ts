import type { ValueOf } from '../src/index.ts';
import { defineLazyComponent } from './define.ts';
import { perAxis } from './per-axis.ts';
import { finite } from './rules.ts';

/**
 * Makes a `Body` solid from one side only: from above, unless told otherwise. A body that meets it from another side
 * passes through, and keeps passing until it has left it. `x` and `y` are the direction that the solid side faces, of
 * any length. It turns with the body. With (0, 0), no side is solid.
 */
export const OneWay = defineLazyComponent('OneWay', perAxis('f32'), { y: -1 }, { rules: perAxis(finite) });
export type OneWay = ValueOf<typeof OneWay>;
