import type { TextureSource } from 'pixi.js';
import { isObject } from '../../../../src/for-plugins.ts';
import { checkRange, rejectUnknownOptions } from '../../../../src/plugin-kit/index.ts';
import { type AtlasPage, type Complaints, EVERY_FRAME, MAX_FRAMES } from './atlas-page.ts';

const OPTIONS = ['width', 'height', 'margin', 'spacing', 'count', 'animations'];

/** Cuts an image as an asset's `data.grid` says. The frames are numbered from 0, row by row. */
export function readGrid(grid: unknown, image: TextureSource, { fault }: Complaints): AtlasPage {
  if (!isObject(grid)) throw fault('needs data.grid to be { width, height }, the size of one frame.');
  rejectUnknownOptions('data.grid', grid, OPTIONS);
  const { resolution } = image;
  const width = checkRange('data.grid.width', grid.width, 1, image.width);
  const height = checkRange('data.grid.height', grid.height, 1, image.height);
  const margin = checkRange(
    'data.grid.margin',
    grid.margin ?? 0,
    0,
    Math.min(image.width - width, image.height - height),
  );
  const spacing = checkRange('data.grid.spacing', grid.spacing ?? 0, 0, Math.max(image.width, image.height));
  // Some tools leave the margin off the right and the bottom.
  const cellsAlong = (room: number, side: number): number =>
    Math.floor((room - margin + spacing) / (side + spacing));
  const columns = cellsAlong(image.width, width);
  const cells = columns * cellsAlong(image.height, height);
  const count = checkRange('data.grid.count', grid.count ?? cells, 1, cells, 'whole number');
  if (count > MAX_FRAMES)
    throw fault(`has ${count} cells; the limit is ${MAX_FRAMES}. Check data.grid's width and height.`);

  const names = Array.from({ length: count }, (_, index) => `${index}`);
  const frames = names.map((name, index) => {
    const x = margin + (index % columns) * (width + spacing);
    const y = margin + Math.floor(index / columns) * (height + spacing);
    return [
      name,
      { frame: { x: x * resolution, y: y * resolution, w: width * resolution, h: height * resolution } },
    ];
  });
  const { animations: lists = {} } = grid;
  if (!isObject(lists) || !Object.values(lists).every(Array.isArray)) {
    throw fault('needs data.grid.animations to be a record from names to lists of frame numbers.');
  }
  const named = Object.entries(lists).map(([name, list]) => [name, (list as unknown[]).map(String)]);
  const animations = { [EVERY_FRAME]: names, ...Object.fromEntries(named) };
  return {
    image: undefined,
    data: { frames: Object.fromEntries(frames), animations, meta: { scale: resolution } },
  };
}
