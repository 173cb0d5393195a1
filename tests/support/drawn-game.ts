import { onTestFinished } from 'vitest';
import { createRuntime } from '../../src/index.ts';
import { type RenderOptions, render } from '../../systems/render/index.ts';

/** Both values of `preference`, for `describe.each`. */
export const APIS = ['webgl', 'webgpu'] as const;

/** What a WebGL or WebGPU canvas has just drawn, as RGBA bytes, bottom row first. */
export function canvasPixels(canvas: HTMLCanvasElement): Uint8Array {
  const { width, height } = canvas;
  const bytes = new Uint8Array(width * height * 4);
  const gl = canvas.getContext('webgl2');
  if (gl) {
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    return bytes;
  }
  const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  copy?.setTransform(1, 0, 0, -1, 0, height);
  copy?.drawImage(canvas, 0, 0);
  bytes.set(copy?.getImageData(0, 0, width, height).data ?? []);
  return bytes;
}

/**
 * A 200×200 game that is destroyed with the test, and ways to read back what it has just drawn: read before the next
 * `await`. With `preference: 'webgpu'`, `gl` is null.
 */
export async function drawnGame(options: RenderOptions = {}) {
  const game = await createRuntime({
    plugins: [render({ width: 200, height: 200, resolution: 1, ...options })],
  });
  onTestFinished(() => game.destroy());
  const { canvas } = game.render;
  const gl = canvas.getContext('webgl2') as WebGL2RenderingContext;
  if (options.preference === 'webgpu' && gl)
    throw new Error('This browser has no WebGPU adapter to test with.');
  let steps = 0;

  /** Runs a frame, this many steps' worth of time after the last. */
  const frame = (elapsed = 0): void => {
    steps += elapsed;
    game.frame((steps * 1000) / 60);
  };

  /** RGBA bytes, bottom row first. */
  const pixels = (): Uint8Array => canvasPixels(canvas);

  const colorAt = (x: number, y: number): number => {
    const [r, g, b] = pixels().subarray(((canvas.height - 1 - y) * canvas.width + x) * 4);
    return (r << 16) | (g << 8) | b;
  };

  /** The area and the centre of what is drawn, weighted by the red channel. */
  const ink = (): { area: number; x: number; y: number } => {
    const bytes = pixels();
    let [area, x, y] = [0, 0, 0];
    for (let i = 0; i < bytes.length / 4; i++) {
      const weight = bytes[i * 4] / 255;
      area += weight;
      x += weight * ((i % canvas.width) + 0.5);
      y += weight * (canvas.height - Math.floor(i / canvas.width) - 0.5);
    }
    return { area, x: x / area, y: y / area };
  };

  return { game, world: game.world, gl, frame, pixels, colorAt, ink };
}

/** The different colours among RGBA bytes, as `0xRRGGBB` in rising order. */
export function colorsIn(bytes: Uint8Array): number[] {
  const colors = new Set<number>();
  for (let i = 0; i < bytes.length; i += 4) colors.add((bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2]);
  return [...colors].sort((a, b) => a - b);
}
