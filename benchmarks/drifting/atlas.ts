import { CanvasSource, Rectangle, Texture } from 'pixi.js';
import { type Look, SIDES } from './drifters.ts';

/** A white, filled polygon for each of `SIDES`, as frames of one image. */
export function paintAtlas({ radius }: Look): Texture[] {
  const size = 2 * radius;
  const source = new CanvasSource({ width: SIDES.length * (size + 2), height: size });
  const brush = source.context2D;
  brush.fillStyle = 'white';
  return SIDES.map((sides, i) => {
    const frame = new Rectangle(i * (size + 2), 0, size, size);
    brush.beginPath();
    for (let corner = 0; corner < sides; corner++) {
      const angle = (corner * 2 * Math.PI) / sides;
      brush.lineTo(frame.x + radius * (1 + Math.cos(angle)), radius * (1 + Math.sin(angle)));
    }
    brush.fill();
    return new Texture({ source, frame });
  });
}
