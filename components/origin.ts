import type { Resource } from '../src/index.ts';
import { defineResource } from './define.ts';

/** How far the origin has been moved in all, in pixels. Add it to a `Position` to get the place before any move. */
export interface Origin {
  x: number;
  y: number;
}

/** Only `moveOrigin` changes it. A plugin that stores world positions subtracts each change of it from them. */
export const Origin: Resource<Origin> = defineResource('BolideOrigin', { x: 0, y: 0 });
