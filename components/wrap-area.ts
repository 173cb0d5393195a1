import type { Resource } from '../src/index.ts';
import { defineResource } from './define.ts';

/** The rectangle that a world wraps round, in pixels. A size of 0 means no wrapping on that axis. */
export interface WrapArea {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Where the world wraps. The `wrap` plugin sets it; physics and drawing read it. */
export const WrapArea: Resource<WrapArea> = defineResource('WrapArea', { x: 0, y: 0, width: 0, height: 0 });
