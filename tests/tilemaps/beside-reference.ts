import { createRuntime } from '../../src/index.ts';
import { assets } from '../../systems/assets/index.ts';
import { type RenderOptions, render } from '../../systems/render/index.ts';
import { tilemaps } from '../../systems/tilemaps/index.ts';

const BACKGROUND = 0x202830;

/** Bolide's picture of a map, and the picture that `tmxrasterizer` made of it, on the same background. */
export async function besideReference(
  mapUrl: string,
  referenceUrl: string,
  options: RenderOptions,
): Promise<{ ours: ImageData; theirs: ImageData }> {
  const reference = await createImageBitmap(await (await fetch(referenceUrl)).blob());
  const { width, height } = reference;
  const canvas = { width, height, resolution: 1, antialias: false, background: BACKGROUND };
  const game = await createRuntime({ plugins: [assets(), render({ ...canvas, ...options }), tilemaps()] });
  try {
    const [map] = (await game.tilemaps.load(mapUrl)).maps;
    // Tiled's picture grows to take in the offsets of layers. Ours of an image layer also has an infinite map's origin.
    const isShifted = map.grid.firstColumn !== 0 || map.grid.firstRow !== 0;
    const offsets = map.layers
      .filter(({ kind }) => kind !== 'image' || !isShifted)
      .map(({ offset }) => offset);
    const [x, y] = (['x', 'y'] as const).map((axis) =>
      Math.ceil(Math.max(0, ...offsets.map((offset) => -offset[axis]))),
    );
    // Tiled's picture has no parallax, as ours has none where the camera is at the map's parallax origin.
    Object.assign(map.parallaxOrigin, { x: width / 2 - x, y: height / 2 - y });
    game.tilemaps.spawn(mapUrl, { x, y });
    game.frame(0);

    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    if (!context) throw new Error('This browser has no 2D canvas.');
    context.drawImage(game.render.canvas, 0, 0);
    const ours = context.getImageData(0, 0, width, height);
    const fill = (color: number, ...rectangle: [number, number, number, number]): void => {
      context.fillStyle = `#${color.toString(16).padStart(6, '0')}`;
      context.fillRect(...rectangle);
    };
    fill(BACKGROUND, 0, 0, width, height);
    // The editor shows a map's background colour, but its rasterizer leaves it out.
    fill(map.background ?? BACKGROUND, x, y, map.width, map.height);
    context.drawImage(reference, 0, 0);
    return { ours, theirs: context.getImageData(0, 0, width, height) };
  } finally {
    game.destroy();
  }
}
