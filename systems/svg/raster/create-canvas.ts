/** A canvas in main memory, where its pixels outlive a lost graphics context. */
export function createCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context)
    throw new Error('The browser gave no 2D canvas to rasterise an SVG on; it may be out of memory.');
  return context;
}
