import { chainFault } from '../src/geometry/for-plugins.ts';
import { outlineFault } from '../src/geometry/index.ts';
import { data, type ValueOf, type Vector } from '../src/index.ts';
import { defineComponent } from './define.ts';

/**
 * Any outline of up to 256 points around the entity's position, concave or not and of either winding. It must
 * not cross itself.
 */
export const Outline = defineComponent(
  'Outline',
  {
    points: data<readonly Vector[]>([
      { x: 10, y: 0 },
      { x: -5, y: 8 },
      { x: -5, y: -8 },
    ]),
  },
  {},
  { rules: { points: (points) => outlineFault(points) ?? true } },
);
export type Outline = ValueOf<typeof Outline>;

/** Terrain: a line through points around the entity's position, whose joins catch nothing that slides along it. */
export const Chain = defineComponent(
  'Chain',
  {
    points: data<readonly Vector[]>([
      { x: -10, y: 0 },
      { x: 10, y: 0 },
    ]),
    /** Whether the last point joins the first. */
    loop: 'bool',
  },
  {},
  { rules: { points: (points) => chainFault(points) ?? true } },
);
export type Chain = ValueOf<typeof Chain>;
