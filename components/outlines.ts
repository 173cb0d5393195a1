import { outlineFault } from '../src/geometry/index.ts';
import { data, defineComponent, type ValueOf, type Vector } from '../src/index.ts';

const MAX_CHAIN_POINTS = 65_536;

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

function line(points: readonly Vector[]): true | string {
  if (points.length < 2 || points.length > MAX_CHAIN_POINTS) {
    return `a chain needs 2 to ${MAX_CHAIN_POINTS} points`;
  }
  const bad = points.findIndex((point) => !Number.isFinite(point?.x) || !Number.isFinite(point.y));
  return bad < 0 || `point ${bad} needs a finite x and y`;
}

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
  { rules: { points: line } },
);
export type Chain = ValueOf<typeof Chain>;
