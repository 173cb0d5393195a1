import type { ValueOf } from '../src/index.ts';
import { defineComponent, defineLazyComponent } from './define.ts';
import { notNegative } from './rules.ts';

/** A regular polygon around the entity's position. `radius` reaches the corners, and the first lies on +x. */
export const Polygon = defineComponent(
  'Polygon',
  { sides: 'u8', radius: 'f32' },
  { sides: 3, radius: 10 },
  { rules: { sides: (sides) => sides >= 3 || 'a polygon needs at least 3', radius: notNegative } },
);
export type Polygon = ValueOf<typeof Polygon>;

/** A circle around the entity's position. */
export const Circle = defineComponent(
  'Circle',
  { radius: 'f32' },
  { radius: 10 },
  { rules: { radius: notNegative } },
);
export type Circle = ValueOf<typeof Circle>;

/** A rectangle centred on the entity's position. */
export const Box = defineComponent(
  'Box',
  { width: 'f32', height: 'f32' },
  { width: 20, height: 20 },
  { rules: { width: notNegative, height: notNegative } },
);
export type Box = ValueOf<typeof Box>;

/** An upright box with round ends, centred on the entity's position. `length` lies between the centres of the ends. */
export const Capsule = defineLazyComponent(
  'Capsule',
  { radius: 'f32', length: 'f32' },
  { radius: 10, length: 20 },
  { rules: { radius: notNegative, length: notNegative } },
);
export type Capsule = ValueOf<typeof Capsule>;
