import { Container, Graphics, Text, Texture, TilingSprite } from 'pixi.js';

/** A red square, a green circle that is not batched, a blue tiling and yellow text. */
export function lateObjects() {
  const circle = new Graphics().circle(100, 50, 40).fill(0x00ff00);
  circle.context.batchMode = 'no-batch';
  return new Container({
    children: [
      new Graphics().rect(0, 0, 50, 50).fill(0xff0000),
      circle,
      new TilingSprite({ texture: Texture.WHITE, x: 150, width: 50, height: 50, tint: 0x0000ff }),
      new Text({ text: 'LATE', y: 120, style: { fill: 0xffff00, fontSize: 80 } }),
    ],
  });
}
