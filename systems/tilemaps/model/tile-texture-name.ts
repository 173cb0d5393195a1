import { tileNumber } from './flips.ts';
import type { MapFile } from './map.ts';

/** The name by which a `Sprite` shows a tile that some object of the file has, or a frame of its animation. */
export const tileTextureName = (file: MapFile, tile: number): string => `${file.name}#${tileNumber(tile)}`;
