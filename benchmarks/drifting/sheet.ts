import { type Look, SIDES } from './drifters.ts';

/** One image with a white, filled polygon for each of `SIDES`, in square frames along its top. */
export interface Sheet {
  canvas: HTMLCanvasElement;
  /** The width and height of a frame. */
  size: number;
  /** The left edge of each frame. */
  lefts: number[];
}

/** Paints the image that every subject with textures draws from. */
export function paintSheet({ radius }: Look): Sheet {
  const size = Math.ceil(2 * radius);
  const lefts = SIDES.map((_, frame) => frame * (size + 2));
  const canvas = document.createElement('canvas');
  canvas.width = SIDES.length * (size + 2);
  canvas.height = size;
  const brush = canvas.getContext('2d');
  if (!brush) throw new Error('The browser gave no 2D context to paint the sprites with.');
  brush.fillStyle = 'white';
  for (const [frame, sides] of SIDES.entries()) {
    brush.beginPath();
    for (let corner = 0; corner < sides; corner++) {
      const angle = (corner * 2 * Math.PI) / sides;
      brush.lineTo(lefts[frame] + size / 2 + radius * Math.cos(angle), size / 2 + radius * Math.sin(angle));
    }
    brush.fill();
  }
  return { canvas, size, lefts };
}
