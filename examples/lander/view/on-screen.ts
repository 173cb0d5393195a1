import { type Entity, Local } from 'bolide';
import { DrawOrder, Parent, Position } from 'bolide/components';

/** The font of all that is written on the screen. */
export const FONT = 'ui-monospace, Menlo, Consolas, monospace';

/** A length or a speed as the instruments show it. */
export const metres = (pixels: number, decimals = 0): string => (pixels / 10).toFixed(decimals);

/** Places an entity on the screen, over the world. */
export const onScreen = (x: number, y: number, z = 0) => [
  Local(),
  Position({ x, y }),
  DrawOrder({ layer: 'hud', z }),
];

/** Places an entity on the screen, at an offset from another, which it follows. */
export const partOf = (entity: Entity, x: number, y: number, z = 0) => [
  ...onScreen(0, 0, z),
  Parent({ entity, x, y }),
];
