import { SHEET_TILES, TILE } from './tiled-map.ts';

/** Where the top left of the view is in a frame. It circles within the smallest map, a few pixels at a time. */
export const scrollAt = (frame: number): { x: number; y: number } => ({
  x: 150 + 140 * Math.cos(frame / 40),
  y: 150 + 140 * Math.sin(frame / 40),
});

export function paintTiles(): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = TILE * SHEET_TILES;
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  for (let tile = 0; tile < SHEET_TILES ** 2; tile++) {
    context.fillStyle = `hsl(${tile * 37} 100% 50%)`;
    context.fillRect(
      (tile % SHEET_TILES) * TILE + 2,
      Math.floor(tile / SHEET_TILES) * TILE + 2,
      TILE - 4,
      TILE - 4,
    );
  }
  return canvas;
}
